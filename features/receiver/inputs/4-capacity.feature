@receiver @edition:2.0.0
Feature: As much as real traffic brings, and more
  The PS limits a dataset to 50 KB (9.6), and sets no other capacity. On one day of April 2023 the US National
  Geospatial-Intelligence Agency had 454 warnings in force. Its longest text in 9,147 messages has 4,759 characters.
  A receiver fails below those figures, and is warned above them.

  @id:full-store @req:9.2.1 @req:9.3 @req:8.1.3
  Scenario: A ship holds 454 warnings with every kind of hazard
    Given these series:
      | series | MRN |
      | A      | no  |
      | B      | no  |
    And A issues the sample hazards as 1/26 to 160/26 on 1 March, but the ship misses them
    And B issues the sample hazards as 161/26 to 454/26 on 1 March, but the ship misses them
    When the ship receives A 1/26 to 160/26 and B 161/26 to 454/26 in one delivery on 2 March
    Then A 1/26 to 160/26 and B 161/26 to 454/26 are in force
    When A issues its bulletin on 3 March
    And B issues 455/26, cancelling 161/26 to 290/26, on 3 March
    And the ship receives B 161/26 and 290/26 again on 4 March
    Then only A 1/26 to 160/26 and B 291/26 to 454/26 are in force

  @id:outsized-store @should @no-twin @req:9.2.1
  Scenario: A ship holds 1,032 warnings of 129 series
    Given what follows is more than real traffic needs
    When 129 series each issue 1/26 to 8/26 on 1 March
    Then the list is as the standard requires

  @id:outsized-text @no-twin @should @req:9.2.1
  Scenario: A warning has a text of 40,000 characters
    Given what follows is more than real traffic needs
    When NAVAREA I issues 41/26, with a text of 40,000 characters, on 1 March
    Then 41/26 is in force
