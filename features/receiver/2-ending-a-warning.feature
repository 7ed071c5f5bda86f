@receiver
Feature: Each way to end a warning
  PS 9.3 lists four. A cancelling dataset also travels with a fileless cancellation, but the
  dataset alone has to cancel (PS 8.1.3, 9.2.1).

  @id:cancellation-only @req:9.3
  Scenario Outline: A <scope> dataset with no content of its own cancels a warning
    Given <series> issues 41/26 and 42/26 on 1 March
    When <series> issues 43/26, cancelling 41/26, on 3 March
    Then 41/26 is no longer in force
    And 42/26 is still in force

    Examples:
      | scope    | series       |
      | local    | Local HBR    |
      | coastal  | Coastal WZ   |
      | sub-area | Sub-area BAL |
      | navarea  | NAVAREA I    |

  @id:cancellation-of-several @req:9.3 @req:8.1.2
  Scenario: One dataset cancels several warnings
    Given NAVAREA I issues 41/26 to 45/26 on 1 March
    When NAVAREA I issues 46/26, cancelling 41/26, 43/26 and 45/26, on 3 March
    Then only 42/26 and 44/26 are in force

  @id:replacement-of-several @req:9.3 @req:9.4
  Scenario: One new warning replaces several
    Given NAVAREA I issues 41/26 to 43/26 on 1 March
    When NAVAREA I issues 44/26, replacing 41/26 and 43/26, on 3 March
    Then only 42/26 and 44/26 are in force

  @id:replacement-with-several-references @req:9.3
  Scenario: A replacement may name each warning in a References of its own
    Given NAVAREA I issues 41/26 to 43/26 on 1 March
    When NAVAREA I issues 44/26, replacing 41/26 and 43/26, written with a References for each warning, on 3 March
    Then only 42/26 and 44/26 are in force

  @id:cancellation-of-dozens @req:9.3 @req:8.1.2
  Scenario: One dataset cancels 70 warnings
    Given NAVAREA I issues 1/26 to 72/26 on 1 March
    When NAVAREA I issues 73/26, cancelling 2/26 to 71/26, on 3 March
    Then only 1/26 and 72/26 are in force

  @id:replacement-with-many-references @req:9.3
  Scenario: A replacement may have 20 References
    Given NAVAREA I issues 1/26 to 21/26 on 1 March
    When NAVAREA I issues 22/26, replacing 2/26 to 21/26, written with a References for each warning, on 3 March
    Then only 1/26 and 22/26 are in force

  @id:chain-of-replacements @req:9.4 @req:10.1
  Scenario: Only the last of a chain of updates is in force
    Given NAVAREA I issues:
      | number | on      | replacing |
      | 41/26  | 1 March |           |
      | 42/26  | 2 March | 41/26     |
      | 43/26  | 3 March | 42/26     |
      | 44/26  | 4 March | 43/26     |
    Then only 44/26 is in force

  @id:cancellation-without-mrn @req:9.3 @req:8.7
  Scenario: A series that uses no MRN cancels by number
    Given these series:
      | series    | MRN |
      | NAVAREA I | no  |
    And NAVAREA I issues 41/26 and 42/26 on 1 March
    When NAVAREA I issues 43/26, cancelling 41/26, on 3 March
    Then only 42/26 is in force

  @id:cancellation-before-date @req:9.2.1 @req:9.3
  Scenario: A cancellation ends a warning ahead of its own date
    Given NAVAREA I issues 41/26, expiring on 20 March, on 1 March
    When NAVAREA I issues 42/26, cancelling 41/26, on 3 March
    Then 41/26 is no longer in force
    When it is 21 March
    Then 41/26 is not in force

  @id:cancellation-beside-reference @req:9.3 @req:8.1.2
  Scenario: A dataset cancels one warning and only refers to another
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    When NAVAREA I issues 43/26, replacing 41/26, referring to 42/26, on 3 March
    Then only 42/26 and 43/26 are in force

  @id:cancelled-and-referred-to @req:9.3 @req:8.1.2
  Scenario: A dataset cancels a warning and also refers to it
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    When NAVAREA I issues 43/26, replacing 41/26, referring to 41/26 and 42/26, on 3 March
    Then only 42/26 and 43/26 are in force

  @id:just-before-date @req:9.2.1
  Scenario Outline: A warning is in force one second before a cancellationDate at <key>
    Given NAVAREA I issues 41/26, expiring on <date>, on 1 March
    When it is <before>
    Then 41/26 is still in force

    Examples:
      | key         | date                | before               |
      | noon        | 5 March at 12:00    | 5 March at 11:59:59  |
      | midnight    | 5 March at 00:00    | 4 March at 23:59:59  |
      | half-minute | 5 March at 18:30:30 | 5 March at 18:30:29  |
      | summer-time | 30 March at 01:30   | 30 March at 01:29:59 |

  @id:just-after-date @req:9.3 @req:8.1.3
  Scenario Outline: A warning has ended one second after a cancellationDate at <key>
    Given NAVAREA I issues 41/26, expiring on <date>, on 1 March
    And 41/26 is in force
    When it is <after>
    Then 41/26 is no longer in force

    Examples:
      | key         | date                | after                |
      | noon        | 5 March at 12:00    | 5 March at 12:00:01  |
      | midnight    | 5 March at 00:00    | 5 March at 00:00:01  |
      | half-minute | 5 March at 18:30:30 | 5 March at 18:30:31  |
      | summer-time | 30 March at 01:30   | 30 March at 01:30:01 |

  @id:each-at-its-own-date @req:9.3 @req:9.2.1
  Scenario: Each warning ends at its own date, whatever the order of issue
    Given NAVAREA I issues:
      | number | on      | expiring |
      | 41/26  | 1 March | 9 March  |
      | 42/26  | 2 March | 5 March  |
      | 43/26  | 3 March |          |
      | 44/26  | 4 March | 7 March  |
    When it is 5 March
    Then only 41/26, 43/26 and 44/26 are in force
    When it is 7 March
    Then only 41/26 and 43/26 are in force
    When it is 9 March
    Then only 43/26 is in force

  @id:date-with-fraction-and-offset @req:5.4.1 @req:9.3
  Scenario: A date may have fractional seconds, and +00:00 in place of Z
    When NAVAREA I issues 41/26, expiring on 5 March at 12:00, written with fractional seconds and a zero offset, on 1 March
    Then 41/26 is in force
    When it is 5 March at 12:01
    Then 41/26 is no longer in force

  @id:date-with-microseconds @req:5.4.1 @req:9.3
  Scenario: A date may have six decimals of a second
    Given NAVAREA I issues 41/26, expiring on 5 March at 12:00, written with microseconds in its expiry, on 1 March, but the ship misses it
    When the ship receives 41/26 on 2 March
    Then 41/26 is in force
    When it is 5 March at 12:01
    Then 41/26 is no longer in force

  @id:expires-while-held @req:9.3 @slow
  Scenario: A warning expires while it is held, with no further message
    Against an adapter without a clock this really waits.

    When NAVAREA I issues 41/26, expiring on 1 March at 10:00:10, on 1 March at 10:00:00
    Then 41/26 is in force
    When it is 1 March at 10:00:20
    Then 41/26 is no longer in force

  @id:absent-from-bulletin @req:9.3 @req:9.2.1
  Scenario: A bulletin ends a warning whose cancellation was lost
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA I issues 43/26, cancelling 41/26, expiring at once, on 3 March, but the ship misses it
    And 41/26 is still in force
    When NAVAREA I issues its bulletin on 7 March
    Then only 42/26 is in force

  @id:absent-before-date @req:9.2.1 @req:9.3
  Scenario: A bulletin ends a warning whose own date has not come
    Given NAVAREA I issues 41/26, expiring on 30 March, on 1 March
    And NAVAREA I issues 42/26 on 2 March
    When NAVAREA I issues bulletin 44/26, listing 42/26 and itself, on 7 March
    Then only 42/26 is in force

  @id:kept-for-review @req:11.1.3 @req:9.3
  Scenario Outline: A warning that was ended by <key> stays in the list as cancelled
    Given NAVAREA I issues 41/26, expiring on 6 March, on 1 March
    And NAVAREA I issues 42/26 on 2 March
    When <the end comes>
    Then 41/26 is listed as cancelled

    Examples:
      | key          | the end comes                                              |
      | cancellation | NAVAREA I issues 43/26, cancelling 41/26, on 3 March       |
      | date         | it is 7 March                                              |
      | bulletin     | NAVAREA I issues bulletin 44/26, listing 42/26, on 4 March |
