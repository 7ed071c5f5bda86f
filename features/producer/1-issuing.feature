@producer
Feature: A producer issues what it is asked to
  Every reply is validated with all that came before it, and held to its order.

  @id:producer-issues @req:8.1.2 @req:9.5 @req:6.2.2
  Scenario: A new warning
    When NAVAREA I is asked to issue "wreck" on 1 March
    Then a ship that got it all has "wreck" in force

  @id:producer-numbers @req:8.7 @req:9.7 @req:1.4.2
  Scenario: Each warning has a number and a file name of its own
    When NAVAREA I is asked to issue "wreck", "buoy" and "firing" on 1 March
    Then a ship that got it all has "wreck", "buoy" and "firing" in force

  @id:producer-scope @req:1.4.2 @req:8.1.2
  Scenario Outline: A <scope> warning is issued and cancelled
    When <series> is asked to issue "wreck" and "buoy" on 1 March
    And <series> is asked to cancel "wreck" on 2 March
    Then a ship that got it all has "buoy" in force

    Examples:
      | scope    | series          |
      | sub-area | Sub-area Baltic |
      | coastal  | Humber Coast    |
      | local    | Local Thames    |

  @id:producer-geometry @req:8.8 @req:6.2 @req:8.2
  Scenario Outline: The geometry is <what>
    When NAVAREA I is asked to issue:
      | warning | on      | about   | in       | saying |
      | hazard  | 1 March | <about> | Open Sea | <text> |
    Then a ship that got it all has "hazard" in force

    Examples:
      | key        | what                                         | about                      | text                                                                                                         |
      | point      | a point                                      | Newly Discovered Dangers   | WRECK IN 55-30.0N 012-45.5E.                                                                                 |
      | points     | several points                               | Aids to Navigation Changes | BUOYS 53-14.5N 001-26.8E AND 53-20.1N 001-40.2E UNLIT.                                                       |
      | line       | a line across the prime meridian             | Works                      | CABLE LAYING ALONG LINE JOINING 50-20.0N 000-30.0W, 50-25.0N 000-10.0E AND 50-40.0N 000-45.0E.               |
      | area       | an area that is not convex                   | Special Operations         | FIRING IN AREA BOUNDED BY 56-00.0N 002-00.0E, 56-30.0N 002-00.0E, 56-10.0N 002-20.0E AND 56-00.0N 003-00.0E. |
      | circle     | a circle                                     | Works                      | DIVING WITHIN 2.5 MILES OF 57-10.0N 001-05.0E.                                                               |
      | south-west | south and west of zero by less than a degree | Drifting Hazards           | CONTAINER ADRIFT IN 00-30.0S 000-45.0W.                                                                      |
      | far-east   | next to the 180th meridian                   | Drifting Hazards           | DERELICT ADRIFT IN 37-12.0S 179-59.5E.                                                                       |
      | arctic     | an area in high latitudes                    | Special Operations         | ROCKET DEBRIS IN AREA BOUNDED BY 80-00.0N 010-00.0E, 81-00.0N 012-00.0E AND 80-10.0N 018-00.0E.              |
      | none       | left out where no position is known          | Other Hazards              | GNSS INTERFERENCE REPORTED THROUGHOUT THE AREA.                                                              |

  @id:producer-hole @req:8.8
  Scenario: An area has a hole
    When NAVAREA I is asked to issue:
      | warning | on      | about              | saying                                                                                                       | hole                                                       |
      | survey  | 1 March | Special Operations | SURVEY IN AREA BOUNDED BY 55-00.0N 002-00.0E, 56-00.0N 002-00.0E, 56-00.0N 004-00.0E AND 55-00.0N 004-00.0E. | 55-20.0N 002-40.0E, 55-40.0N 003-00.0E, 55-20.0N 003-20.0E |
    Then a ship that got it all has "survey" in force

  @id:producer-reserved-characters @req:8.4 @req:4.4
  Scenario: The text has characters that XML reserves, and letters beyond ASCII
    When NAVAREA I is asked to issue:
      | warning | on      | about             | in      | saying                                                     |
      | tow     | 1 March | Towing Operations | Øresund | TUG "ÆGIR" & BARGE IN 55-50.0N 012-42.0E. SPEED < 4 KNOTS. |
    Then a ship that got it all has "tow" in force

  @id:producer-languages @req:4.4 @req:8.4 @needs:languages @should
  Scenario: A warning comes in several languages
    When NAVAREA III is asked to issue:
      | warning | on      | about                      | in         | saying                          | saying in fra                  | saying in ell                     |
      | light   | 1 March | Aids to Navigation Changes | Ionian Sea | LIGHT 37-39.0N 020-48.5E UNLIT. | FEU 37-39.0N 020-48.5E ÉTEINT. | ΦΑΡΟΣ 37-39.0N 020-48.5E ΣΒΗΣΤΟΣ. |
    Then a ship that got it all has "light" in force
