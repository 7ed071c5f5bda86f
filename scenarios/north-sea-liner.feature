@receiver @voyage
Feature: Voyage: a liner on the North Sea run
  A model to copy. The places are real and the warnings are invented.

  @id:voyage-north-sea-liner @req:8.1.3 @req:9.2.1 @req:9.2.2 @req:9.3
  Scenario: A container ship calls in the North Sea, spends three weeks in the Atlantic, and returns
    Given NAVAREA I issues:
      | number | on      | in                 | about                      | expiring          | saying                                                                                                       |
      | 51/26  | 2 March | Southern North Sea | Newly Discovered Dangers   |                   | DANGEROUS WRECK, LEAST DEPTH 11 METRES, REPORTED IN 52-41.3N 002-58.7E.                                      |
      | 52/26  | 2 March | Dogger Bank        | Works                      | 20 March at 18:00 | CABLE LAYING IN PROGRESS ALONG LINE JOINING 54-44.0N 001-52.0E AND 54-21.5N 000-31.0E. WIDE BERTH REQUESTED. |
      | 53/26  | 3 March | Fisher Bank        | Drifting Hazards           |                   | SIX CONTAINERS ADRIFT IN VICINITY 56-52.0N 004-38.0E AT 030540 UTC MAR.                                      |
      | 54/26  | 4 March | Forties            | Offshore Infrastructure    |                   | DRILLING RIG ON STATION. KEEP CLEAR WITHIN 1 MILE OF 57-43.9N 000-58.2E.                                     |
      | 55/26  | 5 March | Dover Strait       | Aids to Navigation Changes |                   | LIGHT VESSEL 51-09.4N 001-47.1E RACON INOPERATIVE.                                                           |
    And NAVAREA I issues its bulletin on 6 March
    Then 51/26 to 55/26 are in force

    When NAVAREA I issues:
      | number | on      | in                 | about                    | replacing | saying                                                                               |
      | 57/26  | 7 March | Fisher Bank        | Drifting Hazards         | 53/26     | FOUR CONTAINERS ADRIFT IN VICINITY 57-04.0N 005-21.0E AT 070615 UTC MAR.             |
      | 58/26  | 8 March | Southern North Sea | Newly Discovered Dangers | 51/26     | DANGEROUS WRECK IN 52-41.4N 002-58.5E NOW MARKED BY AN EMERGENCY WRECK MARKING BUOY. |
    Then only 52/26, 54/26, 55/26, 57/26 and 58/26 are in force
    And 51/26 and 53/26 are listed as cancelled

    When the ship leaves NAVAREA I on 9 March
    And NAVAREA I issues:
      | number | on       | in           | about                      | cancelling | expiring          | saying                                                                                                                  |
      | 59/26  | 11 March | Dover Strait | Aids to Navigation Changes | 55/26      | at once           | LIGHT VESSEL RACON RESTORED TO NORMAL SERVICE.                                                                          |
      | 60/26  | 12 March | Moray Firth  | Special Operations         |            | 14 March at 17:00 | GUNNERY EXERCISES IN AREA BOUNDED BY 58-02.0N 002-50.0W, 58-10.0N 002-20.0W, 57-55.0N 002-10.0W AND 57-50.0N 002-45.0W. |
    And NAVAREA I issues its bulletin on 13 March
    And NAVAREA I issues:
      | number | on       | in           | about            | cancelling | expiring | saying                                                                              |
      | 62/26  | 16 March | Fisher Bank  | Drifting Hazards | 57/26      | at once  | CONTAINERS RECOVERED.                                                               |
      | 63/26  | 18 March | German Bight | Other Hazards    |            |          | UNEXPLODED ORDNANCE LOCATED IN 54-11.6N 006-49.3E. ANCHORING AND FISHING DANGEROUS. |
    And NAVAREA I issues its bulletin on 20 March
    And it is 25 March
    Then only 54/26, 55/26, 57/26 and 58/26 are in force

    When NAVAREA I issues 65/26, in Viking Bank, about Towing Operations, saying "RIG UNDER TOW ALONG TRACK JOINING 60-12.0N 002-40.0E AND 58-50.0N 001-30.0E. TOW LENGTH 1500 METRES.", on 28 March
    And the ship re-enters on 31 March and receives the bulletin
    Then only 54/26 and 58/26 are in force
    And 63/26 and 65/26 are reported missing

    When the ship receives the warnings in force on 31 March
    And NAVAREA I issues 67/26, cancelling 65/26, expiring at once, on 2 April
    Then only 54/26, 58/26 and 63/26 are in force
    And 63/26 is no longer reported missing
