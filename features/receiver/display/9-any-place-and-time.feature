@receiver @profile:ecdis @needs:display @req:11.1.1 @req:11.1.2
Feature: No piece of a warning is lost on its way to the screen

  @id:display-any-period
  Scenario: Parts are drawn within a period of any form, and meet a filter on time
    Given the ship's position is 55.5N 3E
    And the mariner filters to 20 NM from the ship and the next 6 hours
    When Coastal WZ issues the sample periods as 1/26 to 11/26 on 1 January
    Then 1/26 to 11/26 are marked new
    When the mariner classifies 1/26 to 11/26 as on chart
    Then the chart shows 1/26 to 11/26
    When it is 31 December at 23:00
    Then the chart shows 1/26 to 11/26

  @id:display-hours-of-day
  Scenario Outline: A part is drawn within hours that <key>, whether they are daily or not
    Given NAVAREA I issues 41/26 on 1 March in these parts:
      | place           | active                               |
      | position 55N 3E | 5 March at <from> to 9 March at <to> |
    And the mariner classifies 41/26 as on chart
    When it is <early>
    Then the chart shows 41/26
    When it is <late>
    Then the chart shows 41/26

    Examples:
      | key               | from  | to    | early            | late             |
      | pass-midnight     | 22:00 | 04:00 | 6 March at 23:00 | 8 March at 02:00 |
      | pass-noon         | 08:45 | 17:15 | 5 March at 08:50 | 9 March at 17:10 |
      | start-at-midnight | 00:00 | 06:00 | 5 March at 00:30 | 9 March at 05:30 |
      | end-at-midnight   | 18:00 | 00:00 | 5 March at 18:30 | 7 March at 23:30 |

  @id:display-filter-coming-hazard
  Scenario: A hazard that begins within the hours of the filter, and after midnight, is indicated
    Given the ship's position is 55N 3E
    And the mariner filters to 20 NM from the ship and the next 36 hours
    When NAVAREA I issues 41/26 on 31 March at 22:00 in these parts:
      | place           | active                               |
      | position 55N 3E | 1 April at 01:00 to 1 April at 05:00 |
    And NAVAREA I issues 42/26 on 31 March at 22:00 in these parts:
      | place           | active                               |
      | position 55N 3E | 2 April at 09:00 to 2 April at 17:00 |
    Then 41/26 and 42/26 are marked new

  @id:display-pick-any-shape
  Scenario: Each kind of shape is picked where it was sent
    Given Coastal WZ issues the sample shapes as 1/26 to 30/26 on 1 March
    And the mariner classifies 1/26 to 30/26 as on chart
    When the mariner picks the chart at 55.2N 4E
    Then the pick report names 1/26 to 3/26, 9/26 and 10/26
    When the mariner picks the chart at 55.0333N 3E
    Then the pick report names 4/26
    When the mariner picks the chart at 55.0832N 3E
    Then the pick report names 5/26
    When the mariner picks the chart at 55.1N 3.2E
    Then the pick report names 6/26 to 8/26
    When the mariner picks the chart at 36.1234567N 122.7654321W
    Then the pick report names 11/26
    When the mariner picks the chart at 56.25S 67.5W
    Then the pick report names 13/26
    When the mariner picks the chart at 0N 0E
    Then the pick report names 14/26 and 18/26
    When the mariner picks the chart at 15S 180E
    Then the pick report names 20/26
    When the mariner picks the chart at 19S 179.5W
    Then the pick report names 24/26
    When the mariner picks the chart at 56N 3E
    Then the pick report names 30/26

  @id:display-pick-late-vertex
  Scenario: The last vertices, points and parts of large warnings are picked
    Given Coastal WZ issues the sample sizes as 1/26 to 6/26 on 1 March
    And the mariner classifies 1/26 to 6/26 as on chart
    When the mariner picks the chart at 55.99211N 2.87467E
    Then the pick report names 1/26 and 2/26
    When the mariner picks the chart at 55N 3.59E
    Then the pick report names 3/26
    When the mariner picks the chart at 55N 1.69E
    Then the pick report names 4/26

  @id:display-pick-many @req:11.1.3
  Scenario: Twenty warnings that were read lie at one place, and the first is replaced
    Given Coastal WZ issues the sample topics as 1/26 to 19/26 on 1 March
    And Coastal WZ issues 20/26, replacing 1/26, saying "WRECK IN 55-30.0N 003-15.0E.", on 1 March
    When the mariner reads 2/26 to 20/26
    And the mariner classifies 2/26 to 20/26 as on chart
    And the mariner picks the chart at 55.5N 3.25E
    Then the pick report names 2/26 to 20/26
    And the pick report no longer names 1/26

  @id:display-any-affected-area @req:11.2
  Scenario: An affected area of any kind is highlighted, also long after and under a filter that it meets
    Given NAVAREA I issues 41/26 on 1 March in these parts:
      | place                       | affecting                                                                    |
      | position 55N 3E             | position 55.1N 3E                                                            |
      | line 55N 4E, 56N 4E         | line 55N 4.1E, 56N 4.1E                                                      |
      | area 55N 5E, 56N 5E, 56N 6E | area 54N 4E, 57N 4E, 57N 7E, 54N 7E less area 54.2N 6E, 54.4N 6E, 54.4N 6.5E |
    And the ship's position is 55N 3E
    And the mariner filters to 200 NM from the ship
    And the mariner reads 41/26
    And it is 1 April
    When the mariner selects the area affected by part 1 of 41/26
    Then the area affected by part 1 of 41/26 is highlighted
    When the mariner selects the area affected by part 2 of 41/26
    Then the area affected by part 2 of 41/26 is highlighted
    When the mariner selects the area affected by part 3 of 41/26
    Then the area affected by part 3 of 41/26 is highlighted
    And the area affected by part 1 of 41/26 is not highlighted

  @id:display-choices-last
  Scenario: The mariner's choices outlast a bulletin, a repeat and the end of a neighbour
    Given NAVAREA I issues 41/26 to 44/26 on 1 March
    And the mariner classifies 42/26 as off chart
    And the mariner classifies 43/26 as information
    And the mariner classifies 44/26 as on chart
    When NAVAREA I issues 45/26, cancelling 41/26, on 2 March
    And NAVAREA I issues its bulletin on 3 March
    And the ship receives 44/26 again on 4 April
    Then 42/26 is classified as off chart
    And 43/26 is classified as information
    And the chart shows 44/26
    And the mariner can read 42/26 to 44/26
    And the list abbreviates each part of 42/26 to 44/26

  @id:display-sort-alike-names
  Scenario Outline: Sorted by <order>, where names differ only at their end
    Given these series:
      | series | agency | name                                        |
      | One    | XX01   | NAVAREA I                                   |
      | Two    | XX02   | NAVAREA II                                  |
      | Three  | XX01   | COASTAL WARNINGS OF THE OUTER ISLANDS NORTH |
      | Four   | XX02   | COASTAL WARNINGS OF THE OUTER ISLANDS SOUTH |
    And One issues 1/26 on 1 March 2026
    And Two issues 2/26 on 2 March
    And Three issues 3/26 on 3 March
    And Four issues 4/26 on 4 March
    And One issues 1/27 on 1 March 2027
    And Two issues 2/27 on 2 March
    And Three issues 3/27 on 3 March
    And Four issues 4/27 on 4 March
    When the mariner sorts the list by <order>
    Then the list is in that order

    Examples:
      | order    |
      | producer |
      | series   |

  @id:display-sort-among-states
  Scenario Outline: Sorted by <order>, among warnings that are read, classified, expiring and ended
    Given NAVAREA I issues 41/26 on 1 March
    And Humber issues 7/26, expiring on 20 March, on 2 March
    And NAVAREA I issues 42/26 on 3 March
    And Humber issues 8/26, active from 1 February to 30 March, on 4 March
    And NAVAREA I issues 43/26, replacing 42/26, on 5 March
    And Humber issues 9/26, saying "GNSS INTERFERENCE REPORTED.", on 6 March
    And NAVAREA I issues 44/26 on 6 March at 12:00
    When the mariner reads 7/26 and 44/26
    And the mariner classifies 8/26 as off chart
    And the mariner sorts the list by <order>
    Then the list is in that order

    Examples:
      | key      | order         |
      | received | time received |
      | issued   | time of issue |
      | series   | series        |

  @id:display-filter-bulge-of-curve
  Scenario: The bulge of each kind of arc meets the filter
    Given the ship's position is 55.0715N 3.0674E
    And the mariner filters to 1 NM from the ship
    When Coastal WZ issues the sample shapes as 1/26 to 30/26 on 1 March
    Then 5/26 to 8/26 are marked new
