@receiver @voyage
Feature: Voyage: a Baltic winter, over the turn of the year
  A model to copy. The places are real and the warnings are invented.

  @id:voyage-baltic-winter @req:8.1.3 @req:8.7 @req:9.2.1 @req:9.3
  Scenario: A tanker leaves a sub-area in December, and comes back after its numbers have started again
    Given these series:
      | series | agency | name            | scope    |
      | Baltic | XX00   | BALTIC SEA      | sub-area |
      | Gulf   | XY00   | GULF OF FINLAND | coastal  |
    And Baltic issues:
      | number | on              | in              | about                                     | saying                                                                                          |
      | 38/25  | 8 December 2025 | Central Baltic  | Communication or Broadcast Service Change | SATELLITE POSITIONING AND AIS MAY BE UNRELIABLE EAST OF GOTLAND. CHECK POSITION BY OTHER MEANS. |
      | 39/25  | 10 December     | Bornholm Gat    | Aids to Navigation Changes                | SEPARATION SCHEME LIGHT BUOY 55-22.6N 014-33.8E UNLIT.                                          |
      | 40/25  | 12 December     | Southern Baltic | Offshore Infrastructure                   | PIPELINE REPAIRS. KEEP CLEAR WITHIN 2 MILES OF 55-32.1N 015-41.9E.                              |
    And Gulf issues:
      | number | on          | in              | about                      | saying                                                                                                                                                         |
      | 211/25 | 14 December | Gulf of Finland | Aids to Navigation Changes | FLOATING MARKS EAST OF 59-58.0N 026-10.0E ARE WITHDRAWN OR UNRELIABLE BECAUSE OF ICE.                                                                          |
      | 212/25 | 15 December | Gulf of Finland | Ice Information            | SEPARATION SCHEME SUSPENDED IN AREA BOUNDED BY 60-02.0N 026-40.0E, 60-06.0N 027-20.0E, 59-56.0N 027-22.0E AND 59-53.0N 026-44.0E. FOLLOW ICEBREAKER WAYPOINTS. |
    And Baltic issues its bulletin on 19 December
    And Gulf issues its bulletin on 19 December
    Then 38/25 to 40/25, 211/25 and 212/25 are in force

    When the ship leaves Gulf on 20 December
    And Baltic issues 42/25, replacing 40/25, in Southern Baltic, about Offshore Infrastructure, expiring on 10 January 2026, saying "PIPELINE REPAIRS CONTINUE. KEEP CLEAR WITHIN 1 MILE OF 55-32.4N 015-42.6E.", on 21 December
    And the ship leaves Baltic on 23 December
    And Baltic issues its bulletin on 26 December
    And Baltic issues:
      | number | on             | in              | about                      | cancelling | expiring | saying                                                   |
      | 1/26   | 2 January 2026 | Bornholm Gat    | Aids to Navigation Changes | 39/25      | at once  | LIGHT BUOY RELIT.                                        |
      | 2/26   | 6 January      | Northern Baltic | Drifting Hazards           |            |          | TIMBER DECK CARGO ADRIFT IN VICINITY 58-47.0N 020-35.0E. |
    And Gulf issues:
      | number | on        | in              | about                      | replacing | saying                                                                                                                             |
      | 1/26   | 7 January | Gulf of Finland | Ice Information            | 212/25    | SEPARATION SCHEMES SUSPENDED IN AREA BOUNDED BY 59-58.0N 025-00.0E, 60-06.0N 027-20.0E, 59-56.0N 027-22.0E AND 59-45.0N 025-04.0E. |
      | 2/26   | 8 January | Gulf of Finland | Aids to Navigation Changes |           | LIGHTHOUSE 59-59.1N 025-35.9E UNLIT, DAMAGED BY ICE.                                                                               |
    And it is 12 January
    Then only 38/25, 39/25, 211/25 and 212/25 are in force

    When the ship re-enters Baltic on 14 January and receives the bulletin, then the warnings in force
    Then only 38/25, 211/25, 212/25 and Baltic 2/26 are in force

    When the ship receives Baltic 43/25 on 14 January
    Then 39/25 is not in force
    And Baltic 2/26 is still in force

    When the ship re-enters Gulf on 16 January and receives the warnings in force, then the bulletin
    Then only 38/25, 211/25, Baltic 2/26, Gulf 1/26 and 2/26 are in force
