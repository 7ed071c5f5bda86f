@receiver @voyage
Feature: Voyage: two Arctic seasons
  A model to copy. The places are real and the warnings are invented.

  @id:voyage-arctic-season @req:8.1.3 @req:8.1.4 @req:9.2.1
  Scenario: A supply ship is away for nine months, and comes back to no message on hand
    Given the ship starts outside NAVAREA XIX
    And NAVAREA I issues 140/25, in Norwegian Sea, about Offshore Infrastructure, saying "DISUSED WELLHEAD, LEAST DEPTH 14 METRES, IN 64-20.5N 007-48.2E.", on 1 July 2025
    And NAVAREA XIX issues:
      | number | on     | in          | about                         | expiring         | saying                                                                                                                       |
      | 21/25  | 2 July | Svalbard    | Aids to Navigation Changes    |                  | ISFJORDEN LIGHT 78-03.7N 013-36.9E UNLIT.                                                                                    |
      | 22/25  | 6 July | Barents Sea | Special Operations            | 18 July at 21:00 | ROCKET DEBRIS MAY FALL IN AREA BOUNDED BY 75-30.0N 019-00.0E, 75-50.0N 022-00.0E, 75-05.0N 023-10.0E AND 74-45.0N 020-10.0E. |
      | 23/25  | 9 July | Fram Strait | Scientific Instruments Change |                  | SUBSURFACE MOORINGS LAID IN 78-50.0N 006-59.0E AND 79-00.0N 008-01.0E.                                                       |
    When the ship leaves NAVAREA I on 12 July
    And the ship enters NAVAREA XIX on 12 July and receives the bulletin, then the warnings in force
    Then only 140/25 and 21/25 to 23/25 are in force

    When NAVAREA XIX issues:
      | number | on        | in       | about                    | replacing | saying                                                   |
      | 25/25  | 25 July   | Svalbard | Ice Information          |           | LARGE ICEBERG AGROUND IN 80-08.0N 016-40.0E.             |
      | 26/25  | 9 August  | Svalbard | Newly Discovered Dangers |           | DEPTH OF 6 METRES REPORTED IN 79-44.2N 010-58.6E.        |
      | 27/25  | 21 August | Svalbard | Ice Information          | 25/25     | LARGE ICEBERG NOW ADRIFT IN VICINITY 80-14.0N 015-05.0E. |
    And NAVAREA XIX issues its bulletin on 1 September
    Then only 140/25, 21/25, 23/25, 26/25 and 27/25 are in force

    When the ship leaves NAVAREA XIX on 20 September
    And the ship re-enters NAVAREA I on 20 September and receives the bulletin
    And NAVAREA XIX issues:
      | number | on            | cancelling      | expiring |
      | 29/25  | 2 October     | 27/25           | at once  |
      | 30/25  | 14 November   | 21/25 and 26/25 | at once  |
      | 1/26   | 20 April 2026 | 23/25           | at once  |
    And it is 15 June
    Then only 140/25, 21/25, 23/25, 26/25 and 27/25 are in force

    When the ship leaves NAVAREA I on 20 June
    And the ship re-enters NAVAREA XIX on 20 June and receives the bulletin
    Then no warning of NAVAREA XIX is in force
    And 140/25 is still in force

    When NAVAREA XIX issues 3/26, in Svalbard, about Works, saying "DIVING OPERATIONS WITHIN 1 MILE OF 78-14.5N 015-33.0E.", on 22 June
    And NAVAREA XIX issues its bulletin on 26 June
    Then only 140/25 and 3/26 are in force
