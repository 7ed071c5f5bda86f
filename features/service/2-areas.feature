@service @req:8.1.3
Feature: Asking by area
  Each scenario runs on every protocol. To leave out a warning that intersects the area fails. To send one that lies clear,
  or to leave out one that states no place, is only warned.

  Background:
    Given the ship's waters are the area 50N 4W, 51N 4W, 51N 2W, 50N 2W

  @id:service-area-inside
  Scenario: A position in the area is sent, and those beside it are not
    Given NAVAREA I warns of these places on 1 March:
      | number | place             |
      | 1/26   | position 50.5N 3W |
      | 2/26   | position 52N 3W   |
      | 3/26   | position 50.5N 3E |
      | 4/26   | position 3S 50.5E |
    When the ship asks the service on 2 March
    Then the ship holds only 1/26

  @id:service-area-crossed
  Scenario: A warning can cross or cover the area with no vertex in it
    Given NAVAREA I warns of these places on 1 March:
      | number | place                               |
      | 1/26   | line 50.5N 5W, 50.5N 1W             |
      | 2/26   | area 49N 5W, 52N 5W, 52N 1W, 49N 1W |
      | 3/26   | circle of 20 NM about 51.2N 3W      |
      | 4/26   | line 49.5N 5W, 49.5N 1W, 51.5N 1W   |
    When the ship asks the service on 2 March
    Then the ship holds only 1/26 to 3/26

  @id:service-area-second-part
  Scenario: A warning is sent for any of its parts, and so is one that states no place
    Given NAVAREA I warns of these places on 1 March:
      | number | place             |
      | 1/26   | position 55N 3E   |
      | 1/26   | position 50.5N 3W |
      | 2/26   | nowhere           |
    When the ship asks the service on 2 March
    Then the ship holds only 1/26 and 2/26

  @id:service-area-drifts-out @req:9.3
  Scenario: A hazard that has drifted out of the area is cancelled in it
    Given NAVAREA I issues 1/26, saying "CONTAINER ADRIFT IN 50-30.0N 002-10.0W.", on 1 March
    And the ship asks the service on 1 March
    When NAVAREA I issues 2/26, replacing 1/26, saying "CONTAINER ADRIFT IN 50-30.0N 001-30.0W.", on 1 March
    And the ship asks the service on 1 March
    Then the ship holds no warning

  @id:service-area-sails-on
  Scenario: A ship that sails on gets the older warnings of its new waters, and on its return learns what ended in the first
    Given NAVAREA I warns of these places on 1 March:
      | number | place             |
      | 1/26   | position 50.5N 3W |
      | 2/26   | position 50.5N 1W |
    And the ship asks the service on 1 March
    When the ship's waters are the area 50N 2W, 51N 2W, 51N 0E, 50N 0E
    And the ship asks the service on 1 March
    Then the ship holds only 2/26
    When NAVAREA I issues 3/26, cancelling 1/26, on 1 March
    And the ship's waters are the area 50N 4W, 51N 4W, 51N 2W, 50N 2W
    And the ship asks the service on 1 March
    Then the ship holds no warning

  @id:service-area-route
  Scenario: A route gets the warnings that it passes through
    Given the ship's waters are the route 50N 5W, 50N 1W
    And NAVAREA I warns of these places on 1 March:
      | number | place                                       |
      | 1/26   | area 49.8N 3W, 50.2N 3W, 50.2N 2W, 49.8N 2W |
      | 2/26   | area 50.5N 3W, 50.8N 3W, 50.8N 2W, 50.5N 2W |
    When the ship asks the service on 2 March
    Then the ship holds only 1/26

  @id:service-area-subscription @needs:subscription
  Scenario: A subscriber is told of the warnings in its area
    Given the ship subscribes on 1 March
    When NAVAREA I warns of these places on 1 March:
      | number | place             |
      | 1/26   | position 55N 3E   |
      | 2/26   | position 50.5N 3W |
    Then the ship holds only 2/26
