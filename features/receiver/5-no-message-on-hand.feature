@receiver
Feature: No message on hand
  A series with nothing in force says so in a bulletin (PS 8.1.4).

  @id:no-message-on-full-store @req:8.1.4 @req:9.2.1
  Scenario Outline: No message on hand ends every earlier <scope> warning
    Given <series> issues 41/26 to 43/26 on 1 March
    When <series> issues 47/26, with no message on hand, on 7 March
    Then no warning is in force

    Examples:
      | scope    | series       |
      | local    | Local HBR    |
      | coastal  | Coastal WZ   |
      | sub-area | Sub-area BAL |
      | navarea  | NAVAREA I    |

  @id:no-message-on-empty-store @req:8.1.4
  Scenario: No message on hand is taken by a receiver that holds nothing
    When NAVAREA I issues 47/26, with no message on hand, on 7 March
    Then no warning is in force

  @id:warning-after-no-message @req:8.1.4 @req:9.2.1
  Scenario: A new warning after no message on hand is in force
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues 43/26, with no message on hand, on 7 March
    When NAVAREA I issues 44/26 on 8 March
    Then only 44/26 is in force

  @id:no-message-in-other-series @req:8.1.4 @req:8.1.3
  Scenario: No message on hand speaks only for its own series
    Given NAVAREA I issues 41/26 on 1 March
    And Coastal WZ issues 7/26 on 2 March
    When Coastal WZ issues 9/26, with no message on hand, on 7 March
    Then only NAVAREA I 41/26 is in force

  @id:late-no-message @req:8.1.4 @req:9.2.1 @edition:2.0.0
  Scenario: No message on hand that arrives late spares what was issued after it
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues 43/26, with no message on hand, on 7 March, but the ship misses it
    And NAVAREA I issues 44/26 on 8 March
    When the ship receives 43/26 on 9 March
    Then only 44/26 is in force

  @id:no-message-replaces-bulletin @req:8.1.4 @req:8.1.2
  Scenario: No message on hand replaces a bulletin that listed warnings
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues its bulletin on 7 March
    When NAVAREA I issues 44/26, with no message on hand, on 14 March
    Then no warning is in force
    And 42/26 is no longer in force

  @id:bulletin-replaces-no-message @req:8.1.2 @req:8.1.4
  Scenario: A bulletin with warnings replaces no message on hand
    Given NAVAREA I issues 43/26, with no message on hand, on 7 March
    And NAVAREA I issues 44/26 on 8 March
    When NAVAREA I issues its bulletin on 14 March
    Then 44/26 is still in force
    And 43/26 is no longer in force

  @id:old-warning-after-no-message @req:8.1.4 @req:9.2.1
  Scenario: An old warning that arrives after no message on hand is not valid
    Given NAVAREA I issues 41/26 on 1 March, but the ship misses it
    And NAVAREA I issues 43/26, with no message on hand, on 7 March
    When the ship receives 41/26 on 8 March
    Then 41/26 is not in force
