@producer @needs:bulletins
Feature: A producer publishes what is in force
  The order does not say what to list: the producer has to know.

  @id:producer-bulletin @req:8.1.2 @req:8.1.3
  Scenario: A bulletin lists old and new warnings alike
    Given NAVAREA I is asked to issue "wreck" on 1 March
    And NAVAREA I is asked to issue "buoy" on 20 March
    When NAVAREA I is asked for its bulletin on 21 March
    Then a ship that got it all has "wreck" and "buoy" in force

  @id:producer-bulletin-after-cancellations @req:8.1.3 @req:9.3
  Scenario: A bulletin leaves out what was cancelled or replaced
    Given NAVAREA I is asked to issue "wreck", "buoy" and "derelict" on 1 March
    And NAVAREA I is asked to cancel "buoy" on 2 March
    And NAVAREA I is asked to replace "derelict" by "derelict again" on 3 March
    When NAVAREA I is asked for its bulletin on 7 March
    Then a ship that got it all has "wreck" and "derelict again" in force

  @id:producer-bulletin-after-expiry @req:8.1.3 @req:9.3 @needs:clock
  Scenario: A bulletin leaves out what has expired, and lists what has yet to
    Given NAVAREA I is asked to issue:
      | warning | on      | expiring |
      | firing  | 1 March | 5 March  |
      | survey  | 1 March | 12 March |
    When NAVAREA I is asked for its bulletin on 7 March
    Then a ship that got it all has "survey" in force

  @id:producer-next-bulletin @req:8.1.2 @req:8.1.3
  Scenario: Each bulletin takes the place of the last
    Given NAVAREA I is asked to issue "wreck" on 1 March
    And NAVAREA I is asked for its bulletin on 7 March
    And NAVAREA I is asked to issue "buoy" on 8 March
    When NAVAREA I is asked for its bulletin on 14 March
    Then a ship that got it all has "wreck" and "buoy" in force

  @id:producer-no-message-at-first @req:8.1.4
  Scenario: A series that has issued nothing has no message on hand
    When NAVAREA I is asked for its bulletin on 7 March
    And NAVAREA I is asked to issue "wreck" on 8 March
    Then a ship that got it all has "wreck" in force

  @id:producer-no-message-on-hand @req:8.1.4
  Scenario Outline: A <scope> series has no message on hand once its last warning is cancelled
    Given <series> is asked to issue "wreck" on 1 March
    And <series> is asked for its bulletin on 1 March
    And <series> is asked to cancel "wreck" on 2 March
    When <series> is asked for its bulletin on 7 March
    Then a ship that got it all has no warning in force

    Examples:
      | scope   | series       |
      | navarea | NAVAREA I    |
      | local   | Local Thames |

  @id:producer-no-message-after-expiry @req:8.1.4 @req:9.3 @needs:clock
  Scenario: No message is on hand once the last warning has expired
    Given NAVAREA I is asked to issue:
      | warning | on      | expiring |
      | firing  | 1 March | 5 March  |
    When NAVAREA I is asked for its bulletin on 7 March
    Then a ship that got it all has no warning in force

  @id:producer-bulletin-in-new-year @req:8.1.2 @req:8.7 @needs:clock
  Scenario: The first bulletin of a year lists last year's warnings too
    Given NAVAREA I is asked to issue "old" on 30 December 2026
    And NAVAREA I is asked to issue "new" on 1 January 2027
    When NAVAREA I is asked for its bulletin on 2 January 2027
    Then a ship that got it all has "old" and "new" in force

  @id:producer-bulletin-of-each-series @req:8.1.3 @req:8.1.4
  Scenario: Each series has its own bulletin
    Given NAVAREA I is asked to issue "wreck" on 1 March
    When Humber Coast is asked for its bulletin on 7 March
    And NAVAREA I is asked for its bulletin on 7 March
    Then a ship that got it all has "wreck" in force
