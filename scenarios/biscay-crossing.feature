@receiver @voyage
Feature: Voyage: to and fro across the limit of two NAVAREAs
  A model to copy. The places are real and the warnings are invented.

  @id:voyage-biscay-crossing @req:8.1.3 @req:8.7 @req:9.2.1 @req:9.3
  Scenario: A ferry runs between two coordinators whose numbers overlap
    Given these series:
      | series     | agency |
      | NAVAREA I  | XX00   |
      | NAVAREA II | XY00   |
    And the ship starts outside NAVAREA II
    And NAVAREA I issues:
      | number | on    | in                 | about                      | expiring       | saying                                                                                                                    |
      | 112/26 | 4 May | Western Approaches | Aids to Navigation Changes |                | WEATHER BUOY 49-06.0N 006-07.0W OFF STATION.                                                                              |
      | 113/26 | 4 May | English Channel    | Special Operations         | 8 May at 16:00 | SUBMARINE EXERCISES IN AREA BOUNDED BY 50-05.0N 004-40.0W, 50-05.0N 003-50.0W, 49-40.0N 003-50.0W AND 49-40.0N 004-40.0W. |
      | 114/26 | 5 May | Celtic Sea         | Drifting Hazards           |                | ABANDONED YACHT, 11 METRES, DISMASTED, ADRIFT IN VICINITY 50-31.0N 008-12.0W.                                             |
    And NAVAREA II issues:
      | number | on    | in              | about                      | expiring        | saying                                                                                                               |
      | 112/26 | 5 May | Bay of Biscay   | Special Operations         | 15 May at 20:00 | MISSILE FIRING IN AREA BOUNDED BY 45-20.0N 003-30.0W, 45-20.0N 001-40.0W, 44-10.0N 001-50.0W AND 44-10.0N 003-30.0W. |
      | 113/26 | 5 May | Bay of Biscay   | Drifting Hazards           |                 | DEAD WHALE ADRIFT IN VICINITY 46-14.0N 005-02.0W.                                                                    |
      | 114/26 | 5 May | Cape Finisterre | Aids to Navigation Changes |                 | LIGHTHOUSE 42-52.9N 009-16.3W FOG SIGNAL INOPERATIVE.                                                                |
    Then only NAVAREA I 112/26 to 114/26 are in force

    When the ship leaves NAVAREA I on 6 May
    And the ship enters NAVAREA II on 6 May and receives the warnings in force, then the bulletin
    Then NAVAREA I 112/26 to 114/26 and NAVAREA II 112/26 to 114/26 are in force

    When NAVAREA II issues 116/26, cancelling 113/26, expiring at once, on 7 May
    And NAVAREA I issues 115/26, replacing 114/26, in Celtic Sea, about Drifting Hazards, saying "ABANDONED YACHT ADRIFT IN VICINITY 50-44.0N 007-26.0W AT 071100 UTC MAY.", on 7 May
    Then only NAVAREA I 112/26 to 114/26, NAVAREA II 112/26 and 114/26 are in force

    When the ship leaves NAVAREA II on 9 May
    And the ship re-enters NAVAREA I on 9 May and receives the bulletin
    Then only NAVAREA I 112/26, NAVAREA II 112/26 and 114/26 are in force
    And NAVAREA I 115/26 is reported missing

    When the ship receives NAVAREA I 115/26 on 9 May
    And NAVAREA II issues:
      | number | on     | in              | about                      | cancelling | expiring | saying                                                                                                                       |
      | 117/26 | 10 May | Cape Finisterre | Aids to Navigation Changes | 114/26     | at once  | FOG SIGNAL RESTORED TO NORMAL SERVICE.                                                                                       |
      | 118/26 | 11 May | Bay of Biscay   | Special Operations         |            |          | SEISMIC SURVEY TOWING 8 KM CABLES ALONG TRACK JOINING 44-05.0N 005-40.0W AND 44-25.0N 003-55.0W. BERTH OF 6 MILES REQUESTED. |
    And NAVAREA I issues 117/26, cancelling 112/26, expiring at once, on 11 May
    And the ship leaves NAVAREA I on 13 May
    And the ship re-enters NAVAREA II on 13 May and receives the bulletin, then the warnings in force
    Then only NAVAREA I 115/26, NAVAREA II 112/26 and 118/26 are in force

    When it is 16 May
    Then only NAVAREA I 115/26 and NAVAREA II 118/26 are in force
