@receiver @profile:ecdis @needs:display @req:11.1.3
Feature: A cancelled warning leaves the chart, and should stay in the list

  Background:
    Given NAVAREA I issues 41/26, expiring on 20 March, on 1 March in these parts:
      | place           | labelled |
      | position 55N 3E | WRECK    |
    And NAVAREA I issues 42/26 on 1 March

  @id:display-cancelled
  Scenario Outline: It is ended by <means>
    Given the chart shows 41/26
    When <event>
    Then the chart no longer shows 41/26
    And the display marks 41/26 as cancelled
    And the chart shows 42/26

    Examples:
      | key          | means          | event                                                                 |
      | cancellation | a cancellation | NAVAREA I issues 43/26, cancelling 41/26, on 3 March                  |
      | replacement  | a replacement  | NAVAREA I issues 43/26, replacing 41/26, on 3 March                   |
      | bulletin     | a bulletin     | NAVAREA I issues bulletin 43/26, listing 42/26 and itself, on 7 March |
      | expiry       | its own date   | it is 20 March at 00:01                                               |

  @id:display-cancelled-on-chart
  Scenario: The mariner had put it on chart
    Given the mariner classifies 41/26 as on chart
    And the chart shows 41/26
    When NAVAREA I issues 43/26, cancelling 41/26, on 3 March
    Then the chart no longer shows 41/26

  @id:display-cancelled-resent
  Scenario: It is broadcast again after its cancellation
    Given NAVAREA I issues 43/26, cancelling 41/26, on 3 March
    When the ship receives 41/26 again on 4 March
    Then the chart no longer shows 41/26

  @id:display-cancelled-in-range
  Scenario: An exercise is called off within its dates
    Given NAVAREA I issues 43/26, active from 2 March to 12 March, on 1 March
    When NAVAREA I issues 44/26, cancelling 43/26, on 5 March
    Then the chart no longer shows 43/26

  @id:display-no-message-on-hand
  Scenario: No message on hand clears the chart of its series
    Given Humber issues 7/26 on 2 March
    When NAVAREA I issues bulletin 43/26, with no message on hand, on 7 March
    Then the chart no longer shows NAVAREA I 41/26 and 42/26
    And the chart shows Humber 7/26
