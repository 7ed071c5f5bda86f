@receiver @profile:route-filter @provisional @needs:route-filter @req:11.1.2
Feature: The route filter looks at all of a warning, and only at those in force
  A warning concerns a route when any of its parts does. The filter changes what is drawn, never what is held.

  @id:filter-last-part
  Scenario: Only the last of three parts is on the route
    Given NAVAREA I warns of these places on 1 March:
      | number | place                               |
      | 1/26   | position 52N 2E                     |
      | 1/26   | nowhere                             |
      | 1/26   | area 55N 2E, 56N 2E, 56N 4E, 55N 4E |
    When the ship filters by the position 55.5N 3E
    Then the filter shows 1/26

  @id:filter-second-geometry
  Scenario: Only the second geometry of a part is on the route
    Given NAVAREA I warns of these places on 1 March:
      | number | place                                 |
      | 1/26   | position 52N 2E and position 55.5N 3E |
    When the ship filters by the route 55.5N 2E, 55.5N 4E with a buffer of 2 NM
    Then the filter shows 1/26

  @id:filter-between-parts
  Scenario: A route passes between two parts
    Given NAVAREA I warns of these places on 1 March:
      | number | place               |
      | 1/26   | position 55N 3E     |
      | 1/26   | position 56N 3E     |
      | 2/26   | line 55N 3E, 56N 3E |
    When the ship filters by the route 55.5N 2E, 55.5N 4E with a buffer of 5 NM
    Then the filter shows 2/26
    And the filter hides 1/26

  @id:filter-part-outside-affected-area
  Scenario: A part is on the route, and the area that it affects is not
    Given NAVAREA I warns of these places on 1 March:
      | number | place             | affecting                     |
      | 1/26   | position 55.5N 3E | circle of 5 NM about 56.5N 3E |
    When the ship filters by the position 55.5N 3E with a buffer of 2 NM
    Then the filter shows 1/26

  @id:filter-still-listed
  Scenario: A warning that is filtered out stays in the list
    Given NAVAREA I warns of these places on 1 March:
      | number | place                               |
      | 1/26   | area 55N 2E, 56N 2E, 56N 4E, 55N 4E |
      | 2/26   | position 52N 2E                     |
    When the ship filters by the position 55.5N 3E
    Then the filter shows 1/26
    And 1/26 and 2/26 are in force

  @id:filter-second-route
  Scenario: A new route brings a hidden warning back
    Given NAVAREA I warns of these places on 1 March:
      | number | place                               |
      | 1/26   | area 55N 2E, 56N 2E, 56N 4E, 55N 4E |
      | 2/26   | position 52N 2E                     |
    When the ship filters by the position 55.5N 3E
    Then the filter shows 1/26
    And the filter hides 2/26
    When the ship filters by the position 52N 2E with a buffer of 2 NM
    Then the filter shows 2/26
    And the filter hides 1/26

  @id:filter-cancelled
  Scenario: A cancelled warning on the route is not shown
    Given NAVAREA I warns of these places on 1 March:
      | number | place                               |
      | 1/26   | area 55N 2E, 56N 2E, 56N 4E, 55N 4E |
      | 2/26   | position 55.5N 3E                   |
    And NAVAREA I issues 3/26, cancelling 1/26, on 2 March
    When the ship filters by the position 55.5N 3E with a buffer of 2 NM
    Then the filter shows 2/26
    And the filter hides 1/26

  @id:filter-affected-area @open
  Scenario: A route meets only the area that a warning affects
    Given NAVAREA I warns of these places on 1 March:
      | number | place           | affecting                    |
      | 1/26   | position 55N 3E | circle of 20 NM about 55N 3E |
    When the ship filters by the route 55.2N 2E, 55.2N 4E
    Then the filter may show or hide 1/26, by "filter-affected-area"

  @id:filter-no-geometry @open
  Scenario: A warning has no geometry
    Given NAVAREA I warns of these places on 1 March:
      | number | place   |
      | 1/26   | nowhere |
    When the ship filters by the route 55N 2E, 55N 4E with a buffer of 5 NM
    Then the filter may show or hide 1/26, by "filter-no-geometry"

  @id:filter-any-layout
  Scenario: The place on the route stands first, in the middle or last, among parts with another place or none
    Given NAVAREA I warns of these places on 1 March:
      | number | place                                                     |
      | 1/26   | nowhere                                                   |
      | 1/26   | position 55.5N 3E                                         |
      | 2/26   | position 55.5N 3E                                         |
      | 2/26   | nowhere                                                   |
      | 3/26   | position 55.5N 3E                                         |
      | 3/26   | position 52N 2E                                           |
      | 4/26   | line 52N 2E, 52N 3E                                       |
      | 4/26   | position 55.5N 3E                                         |
      | 4/26   | area 50N 2E, 51N 2E, 51N 4E                               |
      | 5/26   | position 52N 2E and position 55.5N 3E and position 58N 2E |
      | 6/26   | area 50N 2E, 51N 2E, 51N 4E and line 55N 3E, 56N 3E       |
    When the ship filters by the route 55.5N 2E, 55.5N 4E with a buffer of 2 NM
    Then the filter shows 1/26 to 6/26

  @id:filter-any-content
  Scenario Outline: Warnings with the sample <set> are shown on the route
    Given Coastal WZ issues the sample <set> as 1/26 to <last>/26 on 1 March
    When the ship filters by the route 55.5N 2E, 55.5N 4E with a buffer of 2 NM
    Then the filter shows 1/26 to <last>/26

    Examples:
      | set        | last |
      | topics     | 19   |
      | attributes | 17   |
      | layouts    | 9    |
