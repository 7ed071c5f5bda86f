@receiver @edition:2.0.0
Feature: Warnings of many years are held together
  Each year starts its numbers again, and a warning stays for as long as nothing ends it (PS 8.1.3, 8.7).

  Background:
    Given these series:
      | series     | MRN |
      | Coastal WZ | no  |
    And Coastal WZ issues 7/09 and 8/09 on 1 March 2009
    And Coastal WZ issues 7/23 and 8/23 on 1 March 2023
    And Coastal WZ issues 7/24 and 8/24 on 1 March 2024
    And Coastal WZ issues 7/25 and 8/25 on 1 March 2025
    And Coastal WZ issues 7/26 and 8/26 on 1 March 2026

  @id:old-warnings-cancelled @no-twin @req:8.7 @req:9.3
  Scenario: One dataset cancels a number in each year, and the next replaces another
    When Coastal WZ issues 9/26, cancelling 7/09, 7/23, 7/24, 7/25 and 7/26, on 2 March
    Then only 8/09, 8/23, 8/24, 8/25 and 8/26 are in force
    When Coastal WZ issues 10/26, replacing 8/26, 8/24 and 8/09, on 3 March
    Then only 8/23, 8/25 and 10/26 are in force

  @id:old-warnings-listed @no-twin @req:8.7 @req:9.2.1 @req:8.1.4
  Scenario: Bulletins list one number in several years, and leave out others
    When Coastal WZ issues bulletin 9/26, listing 7/09, 7/23, 7/25, 7/26, 8/26, 8/24, 8/23 and itself, on 7 March
    Then only 7/09, 7/23, 7/25, 7/26, 8/23, 8/24 and 8/26 are in force
    When Coastal WZ issues bulletin 7/27, listing 7/26, 7/09 and itself, on 7 March 2027
    Then only 7/09 and 7/26 are in force
    When Coastal WZ issues 8/27, with no message on hand, on 14 March
    Then no warning is in force

  @id:old-warnings-missing @no-twin @req:9.2.2 @req:9.2.1
  Scenario: The ship lacks a number that it holds of other years
    Given Coastal WZ issues 7/27 and 8/27 on 1 March 2027, but the ship misses them
    When Coastal WZ issues its bulletin on 7 March
    Then 7/27 and 8/27 are reported missing
    And 7/09, 7/25, 7/26 and 8/26 are not reported missing
    When the ship receives 7/27 on 8 March
    Then 7/27 is in force
    And 8/27 is reported missing
