@receiver @s412 @profile:s412-route-filter @needs:route-filter @req:S-412-2.4.1
Feature: Weather on the route
  A weather warning applies throughout its surface, and not in a hole of it.

  Background:
    Given the ship receives these weather warnings on 1 March at 06:00:
      | number | kind                  | place                                                                        | expires |
      | SEA 7  | wave height           | area 54N 0E, 58N 0E, 58N 6E, 54N 6E less area 55N 2E, 56N 2E, 56N 4E, 55N 4E | 4 March |
      | FOG 12 | restricted visibility | area 57N 5E, 59N 5E, 59N 8E, 57N 8E                                          | 2 March |

  @id:s412-route-crosses
  Scenario: A leg crosses an area, with neither waypoint in it
    When the ship filters by the route 54.5N 1W, 54.5N 7E
    Then the filter shows the weather warning "SEA 7"
    And the filter hides the weather warning "FOG 12"

  @id:s412-route-in-overlap
  Scenario: The ship is where two areas overlap, until one expires
    When the ship filters by the position 57.5N 5.5E
    Then the filter shows the weather warnings "SEA 7" and "FOG 12"
    When it is 3 March
    And the ship filters by the position 57.5N 5.5E
    Then the filter shows the weather warning "SEA 7"
    And the filter hides the weather warning "FOG 12"

  @id:s412-route-in-hole
  Scenario: The route stays in the hole
    When the ship filters by the route 55.4N 2.5E, 55.6N 3.5E
    Then the filter hides the weather warning "SEA 7"

  @id:s412-route-leaves-hole
  Scenario: The route starts in the hole and leaves it
    When the ship filters by the route 55.5N 3E, 55.5N 5E
    Then the filter shows the weather warning "SEA 7"
