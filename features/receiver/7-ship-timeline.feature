@receiver
Feature: The ship's timeline
  A ship enters a region, leaves, and comes back after warnings were issued, cancelled and expired
  unseen. The 2019 draft (10.1.3.1) asks for this test. The rules are those of PS 8.1.3 and 9.2.

  @id:first-entry @req:9.2.1 @req:8.1.3
  Scenario Outline: A ship that enters gets all that is in force, the <key> first
    Given the ship starts outside NAVAREA I
    And NAVAREA I issues 41/26 to 43/26 on 1 March
    And NAVAREA I issues 44/26, replacing 42/26, on 3 March
    When the ship enters on 7 March and receives <what>
    Then only 41/26, 43/26 and 44/26 are in force

    Examples:
      | key      | what                                     |
      | bulletin | the bulletin, then the warnings in force |
      | warnings | the warnings in force, then the bulletin |

  @id:away-keeps-warnings @req:8.1.3
  Scenario: Leaving a region ends none of its warnings
    Given NAVAREA I issues 41/26 on 1 March
    When the ship leaves NAVAREA I on 2 March
    And it is 30 April
    Then 41/26 is still in force

  @id:bulletin-drops-missed-cancellation @req:9.2.1 @req:9.3
  Scenario: A ship that missed a cancellation learns of it from the bulletin
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And the ship leaves NAVAREA I on 2 March
    And NAVAREA I issues 43/26, cancelling 41/26, on 3 March
    When the ship re-enters on 7 March and receives the bulletin
    Then 42/26 is in force
    And 41/26 is no longer in force
    And 43/26 is reported missing

  @id:expires-while-away @req:9.3
  Scenario: A warning expires while the ship is away
    Given NAVAREA I issues 41/26, expiring on 5 March, on 1 March
    And NAVAREA I issues 42/26 on 1 March
    And the ship leaves NAVAREA I on 2 March
    When the ship re-enters on 7 March
    Then only 42/26 is in force

  @id:absence @req:9.2.1 @req:8.1.3 @req:9.2.2
  Scenario Outline: After <key> away the ship is brought up to date
    Given NAVAREA I issues 41/25 to 43/25 on 1 March 2025
    And the ship leaves NAVAREA I on 2 March
    And NAVAREA I issues:
      | number | on               | replacing | cancelling | expiring         |
      | 44/25  | 2 March at 10:00 | 41/25     |            |                  |
      | 45/25  | 2 March at 11:00 |           |            | 2 March at 14:00 |
      | 46/25  | 2 March at 12:00 |           | 43/25      | at once          |
    When the ship re-enters on <return> and receives the bulletin
    Then only 42/25 is in force
    And 44/25 is reported missing
    When the ship receives the warnings in force on <next day>
    Then only 42/25 and 44/25 are in force

    Examples:
      | key    | return           | next day |
      | hours  | 2 March at 18:00 | 3 March  |
      | weeks  | 23 March         | 24 March |
      | months | 1 August         | 2 August |
      | a-year | 1 April 2026     | 2 April  |

  @id:bulletins-missed-while-away @req:9.2.1 @req:8.1.2
  Scenario: One bulletin makes up for several that were missed
    Given NAVAREA I issues 41/26 to 43/26 on 1 March
    And NAVAREA I issues its bulletin on 2 March
    And the ship leaves NAVAREA I on 3 March
    And NAVAREA I issues 45/26, cancelling 41/26, expiring at once, on 5 March
    And NAVAREA I issues its bulletin on 9 March
    And NAVAREA I issues 47/26, cancelling 43/26, expiring at once, on 12 March
    And NAVAREA I issues its bulletin on 16 March
    When the ship re-enters on 23 March and receives the bulletin
    Then only 42/26 is in force
    And 44/26 is no longer in force

  @id:news-before-bulletin @req:9.2.1 @req:8.1.3
  Scenario: Until a bulletin comes, a ship that is back keeps what it had
    Given NAVAREA I issues 41/26 on 1 March
    And the ship leaves NAVAREA I on 2 March
    And NAVAREA I issues 42/26, cancelling 41/26, expiring at once, on 3 March
    And the ship re-enters on 5 March
    When NAVAREA I issues 43/26 on 6 March
    Then 41/26 and 43/26 are in force
    When NAVAREA I issues its bulletin on 7 March
    Then only 43/26 is in force

  @id:two-regions @req:8.1.3 @req:9.2.1
  Scenario: A ship goes to and fro between two neighbouring regions
    Given the ship starts outside NAVAREA II
    And NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA II issues 41/26 and 42/26 on 1 March
    When the ship leaves NAVAREA I on 3 March
    And the ship enters NAVAREA II on 3 March and receives the bulletin, then the warnings in force
    Then NAVAREA I 41/26, 42/26, NAVAREA II 41/26 and 42/26 are in force
    When NAVAREA I issues 43/26, replacing 41/26, on 5 March
    And NAVAREA II issues 44/26, cancelling 42/26, expiring at once, on 6 March
    And the ship leaves NAVAREA II on 9 March
    And the ship re-enters NAVAREA I on 9 March and receives the warnings in force, then the bulletin
    Then only NAVAREA I 42/26, 43/26 and NAVAREA II 41/26 are in force

  @id:return-to-no-message @req:8.1.4 @req:9.2.1
  Scenario: A ship comes back to a region with no message on hand
    Given Coastal WZ issues 7/26 and 8/26 on 1 March
    And NAVAREA I issues 41/26 on 1 March
    And the ship leaves Coastal WZ on 2 March
    And Coastal WZ issues 9/26, cancelling 7/26 and 8/26, expiring at once, on 4 March
    When the ship re-enters on 10 March and receives the bulletin
    Then no warning of Coastal WZ is in force
    And NAVAREA I 41/26 is still in force

  @id:first-entry-to-no-message @req:8.1.4
  Scenario: A ship enters a region with no message on hand, and then gets its first warning
    Given the ship starts outside NAVAREA XIX
    And NAVAREA I issues 41/26 on 1 March
    When the ship enters NAVAREA XIX on 3 March and receives the bulletin
    Then only 41/26 is in force
    When NAVAREA XIX issues 2/26 on 4 March
    Then 41/26 and 2/26 are in force

  @id:backlog-after-bulletin @req:9.2.1 @req:9.3
  Scenario: The backlog of an absence arrives after the bulletin, with dead warnings among it
    Given NAVAREA I issues 41/26 on 1 March
    And the ship leaves NAVAREA I on 2 March
    And NAVAREA I issues 42/26 and 43/26 on 3 March
    And NAVAREA I issues 44/26, cancelling 42/26, expiring at once, on 4 March
    When the ship re-enters on 7 March and receives the bulletin, then 42/26 and 43/26
    Then only 41/26 and 43/26 are in force
