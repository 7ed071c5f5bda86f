@req:mrn-decides
Feature: The MRN decides

  @id:mrn-decides-over-number
  Scenario: A cancellation has the year in place of the number
    Given Local C issues 1220/26 and 2026/26 on 1 March
    When Local C issues 3941/26, replacing 1220/26, written with the year as the number in its references, on 3 March
    Then 1220/26 is no longer in force
    And 2026/26 is still in force
