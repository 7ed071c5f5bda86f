@producer
Feature: A producer ends a warning
  A cancellation has two halves: a dataset with References, and a fileless entry in the catalogue.

  @id:producer-cancels @req:9.3
  Scenario: One warning of two is cancelled
    Given NAVAREA I is asked to issue "wreck" and "buoy" on 1 March
    When NAVAREA I is asked to cancel "wreck" on 2 March
    Then a ship that got it all has "buoy" in force

  @id:producer-cancels-several @req:9.3
  Scenario: One order cancels two warnings
    Given NAVAREA I is asked to issue "wreck", "buoy" and "firing" on 1 March
    When NAVAREA I is asked to cancel "wreck" and "firing" on 2 March
    Then a ship that got it all has "buoy" in force

  @id:producer-replaces @req:9.3 @req:9.4 @req:10.3
  Scenario: A drifting hazard is replaced twice
    Given NAVAREA I is asked to issue "Monday" on 2 March
    When NAVAREA I is asked to replace "Monday" by "Tuesday" on 3 March
    Then a ship that got it all has "Tuesday" in force
    When NAVAREA I is asked to replace "Tuesday" by "Wednesday" on 4 March
    Then a ship that got it all has "Wednesday" in force

  @id:producer-merges @req:9.3 @req:9.4
  Scenario: One warning replaces two
    Given NAVAREA I is asked to issue "north buoy" and "south buoy" on 1 March
    When NAVAREA I is asked to replace "north buoy" and "south buoy" by "both buoys" on 2 March
    Then a ship that got it all has "both buoys" in force

  @id:producer-never-reuses-number @req:8.7 @req:9.4
  Scenario: A cancelled warning's number is not given out again
    Given NAVAREA I is asked to issue "wreck" and "buoy" on 1 March
    And NAVAREA I is asked to cancel "buoy" on 2 March
    When NAVAREA I is asked to issue "firing" on 3 March
    Then a ship that got it all has "wreck" and "firing" in force

  @id:producer-states-expiry @req:9.3 @req:12.2.2
  Scenario: An expiry is stated in the dataset and in the catalogue
    When NAVAREA I is asked to issue:
      | warning | on      | expiring         |
      | firing  | 1 March | 5 March at 16:30 |
    Then a ship that got it all has "firing" in force

  @id:producer-lets-expire @req:9.3 @req:9.2.1 @needs:clock
  Scenario: A warning expires with no further message
    Given NAVAREA I is asked to issue:
      | warning | on      | expiring         |
      | firing  | 1 March | 5 March at 16:30 |
      | wreck   | 1 March |                  |
    When it is 5 March at 16:29
    Then a ship that got it all has "firing" and "wreck" in force
    When it is 5 March at 16:31
    Then a ship that got it all has "wreck" in force

  @id:producer-cancels-before-expiry @req:9.2.1 @req:9.3
  Scenario: A warning is cancelled before it would expire
    Given NAVAREA I is asked to issue:
      | warning | on      | expiring |
      | firing  | 1 March | 20 March |
    When NAVAREA I is asked to cancel "firing" on 2 March
    Then a ship that got it all has no warning in force

  @id:producer-extends @req:9.4 @req:9.3 @needs:clock
  Scenario: An exercise is extended by a new warning
    When NAVAREA I is asked to issue:
      | warning       | on      | expiring | replacing |
      | firing        | 1 March | 5 March  |           |
      | longer firing | 4 March | 9 March  | firing    |
    And it is 7 March
    Then a ship that got it all has "longer firing" in force
    When it is 10 March
    Then a ship that got it all has no warning in force

  @id:producer-cancels-last-year @req:9.3 @req:8.7 @needs:clock
  Scenario: After the turn of the year, last year's warning is cancelled and not this year's
    Given NAVAREA I is asked to issue "old" on 31 December 2026 at 23:30
    And NAVAREA I is asked to issue "new" on 1 January 2027 at 00:30
    When NAVAREA I is asked to cancel "old" on 2 January 2027
    Then a ship that got it all has "new" in force

  @id:producer-several-series @req:1.4.2 @req:8.7 @req:9.3
  Scenario: Two series are numbered and cancelled apart
    Given NAVAREA I is asked to issue "wreck" on 1 March
    And Humber Coast is asked to issue "buoy" on 1 March
    When Humber Coast is asked to cancel "buoy" on 2 March
    Then a ship that got it all has "wreck" in force
