@receiver @profile:ecdis @needs:display @req:11.1.1
Feature: The mariner calls up a list of all warnings, and sorts it
  The standard names the keys. The direction, and the order of types, producers and series, are the product's.

  @id:display-lists-all
  Scenario: Warnings of every reach are in one list
    Given NAVAREA I issues 41/26 on 1 March
    And Sub-area Baltic issues 7/26 on 1 March
    And Humber issues 112/26 on 2 March
    And Local Tyne issues 3/26 on 2 March
    Then the display lists NAVAREA I 41/26, Sub-area Baltic 7/26, Humber 112/26 and Local Tyne 3/26

  @id:display-lists-unplaced
  Scenario: A warning with no place can be found only in the list
    Given NAVAREA I issues 41/26, saying "GNSS INTERFERENCE REPORTED THROUGHOUT THE AREA.", on 1 March
    Then the display lists 41/26
    And the mariner can read 41/26

  @id:display-long-list
  Scenario: A long list is not cut short
    Given NAVAREA I issues 1/26 to 120/26 on 1 March
    Then the display lists 1/26, 60/26 and 120/26

  @id:display-sort-received
  Scenario: Sorted by time received, when warnings came out of order
    Given NAVAREA I issues:
      | number | on      | received |
      | 41/26  | 1 March | no       |
      | 42/26  | 2 March | yes      |
      | 43/26  | 3 March | no       |
      | 44/26  | 4 March | yes      |
    And the ship receives 41/26 on 5 March
    And the ship receives 43/26 on 6 March
    When the mariner sorts the list by time received
    Then the list is in that order

  @id:display-sort-issued
  Scenario: Sorted by time of issue, when warnings came out of order
    Given NAVAREA I issues:
      | number | on      | received |
      | 41/26  | 1 March | no       |
      | 42/26  | 2 March | yes      |
      | 43/26  | 3 March | no       |
      | 44/26  | 4 March | yes      |
    And the ship receives 41/26 and 43/26 on 5 March
    When the mariner sorts the list by time of issue
    Then the list is in that order

  @id:display-sort-issued-new-year
  Scenario: Sorted by time of issue, across the turn of the year
    Given NAVAREA I issues 310/26 on 30 December 2026
    And NAVAREA I issues 311/26 on 31 December 2026
    And NAVAREA I issues 1/27 on 1 January 2027
    And NAVAREA I issues 2/27 on 2 January 2027
    When the mariner sorts the list by time of issue
    Then the list is in that order

  @id:display-sort-by-time-of-day
  Scenario Outline: Sorted by <order>, within one day
    Given NAVAREA I issues 41/26 on 1 March at 08:00
    And Humber issues 7/26 on 1 March at 11:30
    And NAVAREA I issues 42/26 on 1 March at 13:00
    And Humber issues 8/26 on 1 March at 21:15
    When the mariner sorts the list by <order>
    Then the list is in that order

    Examples:
      | key      | order         |
      | received | time received |
      | issued   | time of issue |

  @id:display-sort-type
  Scenario: Sorted by type, whether that is the reach or the hazard
    Given NAVAREA I issues 41/26, about Drifting Hazards, on 1 March
    And Humber issues 42/26, about Works, on 2 March
    And NAVAREA II issues 43/26, about Works, on 3 March
    And Dover issues 44/26, about Drifting Hazards, on 4 March
    And NAVAREA I issues 45/26, about Works, on 5 March
    When the mariner sorts the list by type
    Then the list is in that order

  @id:display-sort-origin
  Scenario Outline: Sorted by <order>, when two agencies run two series each
    Given these series:
      | series | agency |
      | Biscay | XX01   |
      | Dover  | XX02   |
      | Humber | XX01   |
      | Tyne   | XX02   |
    And Biscay issues 1/26 on 1 March
    And Dover issues 2/26 on 2 March
    And Humber issues 3/26 on 3 March
    And Tyne issues 4/26 on 4 March
    And Biscay issues 5/26 on 5 March
    And Dover issues 6/26 on 6 March
    When the mariner sorts the list by <order>
    Then the list is in that order

    Examples:
      | order    |
      | producer |
      | series   |

  @id:display-classify-while-sorted @req:11.1.2
  Scenario: A classification goes to the chosen warning, in whatever order the list is
    Given NAVAREA I issues 41/26 on 1 March
    And Humber issues 112/26 on 2 March
    And Sub-area Baltic issues 7/26 on 3 March
    And Local Tyne issues 3/26 on 4 March
    When the mariner sorts the list by series
    And the mariner classifies NAVAREA I 41/26 and Humber 112/26 as off chart
    And the mariner classifies Sub-area Baltic 7/26 as on chart
    And the mariner classifies Local Tyne 3/26 as information
    Then NAVAREA I 41/26 and Humber 112/26 are classified as off chart
    And Sub-area Baltic 7/26 is classified as on chart
    And Local Tyne 3/26 is classified as information

  @id:display-sort-classification @should
  Scenario: Sorted by the mariner's classification
    Given NAVAREA I issues 41/26 to 45/26 on 1 March
    When the mariner classifies 41/26 and 44/26 as off chart
    And the mariner classifies 42/26 and 45/26 as on chart
    And the mariner classifies 43/26 as information
    And the mariner sorts the list by classification
    Then the list is in that order

  @id:display-abbreviated
  Scenario: A long text has an abbreviated view
    Given NAVAREA I issues 41/26, saying "SEISMIC SURVEY IN PROGRESS BY A VESSEL TOWING TWELVE CABLES OF 8000 METRES. WIDE BERTH REQUESTED.", on 1 March
    Then the list abbreviates each part of 41/26

  @id:display-abbreviated-parts
  Scenario: A wreck and its buoy each have an abbreviated view
    Given NAVAREA I issues 41/26 on 1 March in these parts:
      | place              | saying                            |
      | position 55N 3E    | DANGEROUS WRECK.                  |
      | position 55.01N 3E | EMERGENCY WRECK BUOY ESTABLISHED. |
    Then the list abbreviates each part of 41/26

  @id:display-reads-past
  Scenario: The latest warning and the earlier ones can be read
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues 42/26 on 20 March
    And NAVAREA I issues 43/26 on 2 May
    Then the mariner can read 41/26 to 43/26

  @id:display-pick
  Scenario Outline: Picking <what> leads to its warning
    Given NAVAREA I issues 41/26 on 1 March in these parts:
      | place           |
      | position 52N 2E |
      | <place>         |
    When the mariner classifies 41/26 as on chart
    And the mariner picks the chart at <cursor>
    Then the pick report names 41/26

    Examples:
      | key   | what           | place                               | cursor   |
      | point | a symbol       | position 55N 3E                     | 55N 3E   |
      | line  | a line         | line 55N 3E, 56N 3E                 | 55.5N 3E |
      | area  | an area's edge | area 55N 2E, 56N 2E, 56N 4E, 55N 4E | 55.5N 2E |

  @id:display-pick-two
  Scenario: Two warnings share a position
    Given NAVAREA I warns of these places on 1 March:
      | number | place           |
      | 41/26  | position 55N 3E |
      | 42/26  | position 55N 3E |
    When the mariner classifies 41/26 and 42/26 as on chart
    And the mariner picks the chart at 55N 3E
    Then the pick report names 41/26 and 42/26
