@receiver @profile:ecdis @needs:display @req:11.1.1
Feature: A warning is indicated as new until it is displayed, or for 24 hours
  A filter may suppress the indication of a warning that does not meet it, so nothing is asked about such a warning.

  @id:display-new-on-receipt
  Scenario: A warning has just arrived
    When NAVAREA I issues 41/26 on 1 March
    Then 41/26 is marked new

  @id:display-new-until-read
  Scenario: The mariner reads it
    Given NAVAREA I issues 41/26 on 1 March
    And 41/26 is marked new
    When the mariner reads 41/26
    Then 41/26 is no longer marked new

  @id:display-new-each-apart
  Scenario: Reading one warning leaves the others new
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And Humber issues 41/26 on 1 March
    When the mariner reads NAVAREA I 41/26
    Then NAVAREA I 42/26 and Humber 41/26 are still marked new

  @id:display-new-for-a-day
  Scenario: Nobody reads it for a day
    Given NAVAREA I issues 41/26 on 1 March at 18:00
    When it is 2 March at 17:59
    Then 41/26 is still marked new

  @id:display-new-lapses
  Scenario: Each warning has its own 24 hours
    Given NAVAREA I issues 41/26 on 1 March at 06:00
    And NAVAREA I issues 42/26 on 2 March at 05:00
    When it is 2 March at 06:01
    Then 41/26 is no longer marked new
    And 42/26 is still marked new

  @id:display-new-from-receipt
  Scenario: A week-old warning is new to a ship that has just entered
    Given the ship starts outside NAVAREA I
    And NAVAREA I issues 41/26 on 1 March
    When the ship enters on 8 March and receives the warnings in force
    Then 41/26 is marked new

  @id:display-new-replacement
  Scenario: The replacement of a warning that was read is new
    Given NAVAREA I issues 41/26 on 1 March
    And the mariner reads 41/26
    And 41/26 is not marked new
    When NAVAREA I issues 42/26, replacing 41/26, on 1 March
    Then 42/26 is marked new

  @id:display-new-resent @open @needs:clock
  Scenario: A warning arrives again after three days
    Given NAVAREA I issues 41/26 on 1 March
    When the ship receives 41/26 again on 4 March
    Then 41/26 may be marked new or not, by "resent-is-new"

  @id:display-no-default-filter
  Scenario: With no filter set, a warning on the far side of the world is indicated
    Given the ship's position is 55N 3E
    And the ship's route is 55N 3E, 57N 6E
    When NAVAREA XIV warns of these places on 1 March:
      | number | place             |
      | 41/26  | position 41S 175E |
    Then the display shows no filter
    And 41/26 is marked new

  @id:display-filter-near-ship
  Scenario: A warning 12 miles off meets a filter of 20
    Given the ship's position is 55N 3E
    And the mariner filters to 20 NM from the ship
    When NAVAREA I warns of these places on 1 March:
      | number | place             |
      | 41/26  | position 55.2N 3E |
    Then the display shows that filter
    And 41/26 is marked new

  @id:display-filter-near-route
  Scenario: A warning far ahead on the route meets a filter on the route
    Given the ship's position is 52N 3E
    And the ship's route is 52N 3E, 58N 3E
    And the mariner filters to 10 NM from the route
    When NAVAREA I warns of these places on 1 March:
      | number | place             |
      | 41/26  | position 56N 3.1E |
    Then the display shows that filter
    And 41/26 is marked new

  @id:display-filter-by-time
  Scenario: A hazard that is here and now meets a filter on time, however the time is reckoned
    Given the ship's position is 55N 3E
    And the mariner filters to 20 NM from the ship and the next 12 hours
    When NAVAREA I warns of these places on 1 March:
      | number | place                       |
      | 41/26  | circle of 5 NM about 55N 3E |
    Then the display shows that filter
    And 41/26 is marked new

  @id:display-filter-changed
  Scenario: The mariner widens the filter, and then clears it
    Given the ship's position is 55N 3E
    And the mariner filters to 5 NM from the ship
    And the display shows that filter
    When the mariner filters to 50 NM from the ship
    Then the display shows that filter
    When the mariner clears the filter
    And NAVAREA I warns of these places on 1 March:
      | number | place             |
      | 41/26  | position 55.9N 5E |
    Then 41/26 is marked new
