@producer
Feature: A short course for a producer
  Many rules in few orders, for a system that an operator works by hand.

  @id:producer-short-course @req:6.2 @req:8.1.2 @req:8.4 @req:8.7 @req:8.8 @req:9.3 @req:9.4
  Scenario: Warnings of each shape are issued, cancelled and replaced
    When NAVAREA I is asked to issue:
      | warning | on      | about              | in             | expiring          | saying                                                                                                       | hole                                                       |
      | tow     | 1 March | Towing Operations  | Øresund        |                   | TUG "ÆGIR" & BARGE IN 55-51.0N 012-42.0E. SPEED < 4 KNOTS.                                                   |                                                            |
      | survey  | 1 March | Special Operations | North Sea      | 31 March at 16:30 | SURVEY IN AREA BOUNDED BY 55-00.0N 002-00.0E, 56-00.0N 002-00.0E, 56-00.0N 004-00.0E AND 55-00.0N 004-00.0E. | 55-15.0N 002-45.0E, 55-45.0N 003-00.0E, 55-15.0N 003-15.0E |
      | diving  | 1 March | Works              | Gulf of Guinea |                   | DIVING WITHIN 2.5 MILES OF 00-30.0S 000-45.0W.                                                               |                                                            |
      | cable   | 1 March | Works              | The Channel    |                   | CABLE LAYING ALONG LINE JOINING 50-18.0N 000-30.0W, 50-24.0N 000-12.0E AND 50-39.0N 000-45.0E.               |                                                            |
    And NAVAREA I is asked to cancel "tow" and "diving" on 2 March
    Then a ship that got it all has "survey" and "cable" in force
    When NAVAREA I is asked to issue:
      | warning | on      | about                      | in          | replacing | saying                                                 |
      | buoys   | 3 March | Aids to Navigation Changes | The Channel | cable     | BUOYS 50-18.0N 000-30.0W AND 50-39.0N 000-45.0E UNLIT. |
    Then a ship that got it all has "survey" and "buoys" in force
    When NAVAREA I is asked to cancel "survey" on 4 March
    Then a ship that got it all has "buoys" in force
    When NAVAREA I is asked to cancel "buoys" on 5 March
    Then a ship that got it all has no warning in force

  @id:producer-short-bulletins @req:8.1.2 @req:8.1.3 @req:8.1.4 @needs:bulletins
  Scenario: Bulletins follow what is in force, down to no message on hand
    Given NAVAREA I is asked to issue:
      | warning | on      | about                    | in        | saying                                          |
      | wreck   | 1 March | Newly Discovered Dangers | North Sea | WRECK IN 55-30.0N 002-15.0E.                    |
      | jamming | 1 March | Other Hazards            | North Sea | GNSS INTERFERENCE REPORTED THROUGHOUT THE AREA. |
    And NAVAREA I is asked to cancel "wreck" on 2 March
    When NAVAREA I is asked for its bulletin on 3 March
    Then a ship that got it all has "jamming" in force
    When NAVAREA I is asked to cancel "jamming" on 4 March
    And NAVAREA I is asked for its bulletin on 5 March
    Then a ship that got it all has no warning in force
