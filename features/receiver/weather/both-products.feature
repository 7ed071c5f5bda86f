@receiver @s412 @s124 @req:S-412-2.4.2
Feature: A ship that holds navigational and weather warnings
  Neither product can end a warning of the other, even where their numbers look alike.

  Background:
    Given NAVAREA I issues 41/26 on 1 March
    And the ship receives these weather warnings on 2 March:
      | number | expires  |
      | 41/26  | 10 March |

  @id:s412-survives-cancellation @req:9.3
  Scenario: The cancellation of a navigational warning leaves the weather warning
    When NAVAREA I issues 42/26, cancelling 41/26, on 3 March
    Then 41/26 is no longer in force
    And the weather warning in force is "41/26"

  @id:s412-survives-bulletin @req:9.2.1
  Scenario: An in-force bulletin does not list weather warnings, and does not end them
    When NAVAREA I issues its bulletin on 7 March
    Then 41/26 is in force
    And the weather warning in force is "41/26"

  @id:s412-expiry-leaves-navigational @req:8.1.3
  Scenario: The expiry of a weather warning leaves the navigational warning
    When it is 11 March
    Then no weather warning is in force
    And 41/26 is in force
