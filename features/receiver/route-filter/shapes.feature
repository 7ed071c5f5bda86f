@receiver @profile:route-filter @provisional @needs:route-filter @req:11.1.2
Feature: The route filter follows the shape of a warning
  The PS offers a filter by route and buffer as an option, and does not define it. Hiding a warning whose part meets the route
  fails; showing one that is clear of it is warned.

  @id:filter-position-in-area
  Scenario: The ship is inside an area
    Given NAVAREA I warns of these places on 1 March:
      | number | place                               |
      | 1/26   | area 55N 2E, 56N 2E, 56N 4E, 55N 4E |
      | 2/26   | area 55N 5E, 56N 5E, 56N 6E, 55N 6E |
    When the ship filters by the position 55.5N 3E
    Then the filter shows 1/26
    And the filter hides 2/26

  @id:filter-axes
  Scenario: The latitude comes first in a dataset
    Given NAVAREA I warns of these places on 1 March:
      | number | place                                   |
      | 1/26   | area 55N 12E, 56N 12E, 56N 13E, 55N 13E |
      | 2/26   | area 12N 55E, 13N 55E, 13N 56E, 12N 56E |
    When the ship filters by the position 55.5N 12.5E
    Then the filter shows 1/26
    And the filter hides 2/26

  @id:filter-hemispheres
  Scenario: South and west are not north and east
    Given NAVAREA I warns of these places on 1 March:
      | number | place            |
      | 1/26   | position 34S 52W |
      | 2/26   | position 34N 52W |
      | 3/26   | position 34S 52E |
    When the ship filters by the position 34.05S 52W with a buffer of 5 NM
    Then the filter shows 1/26
    And the filter hides 2/26 and 3/26

  @id:filter-no-vertex-inside
  Scenario: A leg crosses an area with neither waypoint in it
    Given NAVAREA I warns of these places on 1 March:
      | number | place                               |
      | 1/26   | area 55N 2E, 56N 2E, 56N 4E, 55N 4E |
    When the ship filters by the route 55.5N 1E, 55.5N 5E
    Then the filter shows 1/26

  @id:filter-crosses-line
  Scenario: A leg crosses a cable far from its ends
    Given NAVAREA I warns of these places on 1 March:
      | number | place                   |
      | 1/26   | line 54N 3E, 57N 3E     |
      | 2/26   | line 56N 3.5E, 57N 3.5E |
    When the ship filters by the route 55.5N 1E, 55.5N 5E with a buffer of 1 NM
    Then the filter shows 1/26
    And the filter hides 2/26

  @id:filter-route-inside
  Scenario: A route lies wholly inside an area
    Given NAVAREA I warns of these places on 1 March:
      | number | place                               |
      | 1/26   | area 55N 2E, 56N 2E, 56N 4E, 55N 4E |
    When the ship filters by the route 55.3N 2.5E, 55.7N 3.5E
    Then the filter shows 1/26

  @id:filter-later-leg
  Scenario: Only the last leg meets the warning
    Given NAVAREA I warns of these places on 1 March:
      | number | place                               |
      | 1/26   | area 55N 2E, 56N 2E, 56N 4E, 55N 4E |
      | 2/26   | position 54.2N 2E                   |
    When the ship filters by the route 53N 1E, 53N 3E, 54.5N 3E, 55.5N 3E with a buffer of 2 NM
    Then the filter shows 1/26
    And the filter hides 2/26

  @id:filter-box-corner
  Scenario: A route passes through the bounding box of an area and misses the area
    Given NAVAREA I warns of these places on 1 March:
      | number | place                       |
      | 1/26   | area 55N 2E, 56N 2E, 55N 4E |
      | 2/26   | area 56N 2E, 56N 4E, 55N 4E |
    When the ship filters by the route 55.9N 3.3E, 55.6N 3.9E
    Then the filter shows 2/26
    And the filter hides 1/26

  @id:filter-inside-hole
  Scenario: A route stays in a hole
    Given NAVAREA I warns of these places on 1 March:
      | number | place                                                                        |
      | 1/26   | area 54N 1E, 57N 1E, 57N 6E, 54N 6E less area 55N 2E, 56N 2E, 56N 4E, 55N 4E |
      | 2/26   | area 55N 2E, 56N 2E, 56N 4E, 55N 4E                                          |
    When the ship filters by the route 55.4N 2.7E, 55.6N 3.3E with a buffer of 5 NM
    Then the filter shows 2/26
    And the filter hides 1/26

  @id:filter-through-hole
  Scenario: A route goes through a hole and out into the area
    Given NAVAREA I warns of these places on 1 March:
      | number | place                                                                        |
      | 1/26   | area 54N 1E, 57N 1E, 57N 6E, 54N 6E less area 55N 2E, 56N 2E, 56N 4E, 55N 4E |
    When the ship filters by the route 55.5N 3E, 55.5N 7E
    Then the filter shows 1/26

  @id:filter-hole-edge-in-buffer
  Scenario: The edge of a hole is within the buffer
    Given NAVAREA I warns of these places on 1 March:
      | number | place                                                                        |
      | 1/26   | area 54N 1E, 57N 1E, 57N 6E, 54N 6E less area 55N 2E, 56N 2E, 56N 4E, 55N 4E |
    When the ship filters by the position 55.1N 3E with a buffer of 10 NM
    Then the filter shows 1/26

  @id:filter-ring-of-circles
  Scenario: The ship is in the clear middle of a ring
    Given NAVAREA I warns of these places on 1 March:
      | number | place                                                          |
      | 1/26   | circle of 30 NM about 55N 3E less circle of 15 NM about 55N 3E |
      | 2/26   | circle of 30 NM about 55N 3E                                   |
    When the ship filters by the position 55.1N 3E
    Then the filter shows 2/26
    And the filter hides 1/26

  @id:filter-arc
  Scenario: An arc runs clockwise from its first bearing
    Given NAVAREA I warns of these places on 1 March:
      | number | place                                    |
      | 1/26   | arc of 20 NM about 55N 3E from 300 to 60 |
      | 2/26   | arc of 20 NM about 55N 3E from 60 to 300 |
    When the ship filters by the route 55.1N 3E, 55.6N 3E
    Then the filter shows 1/26
    And the filter hides 2/26

  @id:filter-by-area
  Scenario: An area of operation holds one warning, lies in another and is clear of a third
    Given NAVAREA I warns of these places on 1 March:
      | number | place                         |
      | 1/26   | position 55.5N 3E             |
      | 2/26   | circle of 200 NM about 55N 3E |
      | 3/26   | position 55.5N 5E             |
    When the ship filters by the area 55N 2E, 56N 2E, 56N 4E, 55N 4E
    Then the filter shows 1/26 and 2/26
    And the filter hides 3/26

  @id:filter-buffer
  Scenario: The buffer is in nautical miles, on both sides and beyond the ends
    Given NAVAREA I warns of these places on 1 March:
      | number | place              |
      | 1/26   | position 55.15N 3E |
      | 2/26   | position 54.85N 3E |
      | 3/26   | position 55N 4.25E |
      | 4/26   | position 55.19N 3E |
      | 5/26   | position 55N 4.34E |
    When the ship filters by the route 55N 2E, 55N 4E with a buffer of 10 NM
    Then the filter shows 1/26 to 3/26
    And the filter hides 4/26 and 5/26

  @id:filter-touching @open
  Scenario: A route ends on the edge of an area
    Given NAVAREA I warns of these places on 1 March:
      | number | place                               |
      | 1/26   | area 55N 2E, 56N 2E, 56N 4E, 55N 4E |
    When the ship filters by the route 55.5N 1E, 55.5N 2E
    Then the filter may show or hide 1/26, by "filter-touching"

  @id:filter-bulge-of-curve
  Scenario: The ship is at the bulge of each kind of arc, and far from its chords
    Given Coastal WZ issues the sample shapes as 1/26 to 30/26 on 1 March
    When the ship filters by the position 55.0715N 3.0674E with a buffer of 0.5 NM
    Then the filter shows 6/26 to 8/26
    When the ship filters by the position 55.0588N 2.8976E with a buffer of 0.5 NM
    Then the filter shows 5/26
    When the ship filters by the position 54.9777N 3.0389E
    Then the filter shows 4/26
