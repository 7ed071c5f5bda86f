@service @series-requests @req:draft-11.2.2
Feature: The requests of the 2019 draft
  Edition 2.0.0 has dropped this clause, and the draft gives it no wire form.

  Background:
    Given NAVAREA I issues 1/26 and 2/26 on 1 March
    And Humber issues 1/26 on 1 March

  @id:draft-series
  Scenario: The service names its series, also one with no message on hand
    Given Thames issues its bulletin on 2 March
    Then the service names every series

  @id:draft-in-force
  Scenario: The service gives all that is in force in one series
    Given NAVAREA I issues 3/26, replacing 1/26, on 2 March
    And the ship wants only the series NAVAREA I
    When the ship asks the service on 3 March
    Then the ship holds only NAVAREA I 2/26 and 3/26

  @id:draft-bulletin
  Scenario: The service gives the valid bulletin of a series, and not an earlier one
    Given NAVAREA I issues its bulletin on 2 March
    And NAVAREA I issues 4/26, replacing 1/26, on 3 March
    And NAVAREA I issues its bulletin on 9 March
    And Humber issues its bulletin on 9 March
    Then the service gives a true bulletin of NAVAREA I

  @id:draft-no-message
  Scenario: The bulletin of a series in which all has ended lists nothing
    Given Humber issues 2/26, cancelling 1/26, expiring at once, on 2 March
    And Humber issues its bulletin on 3 March
    Then the service gives a true bulletin of Humber

  @id:draft-by-identifier
  Scenario: The service gives the datasets of a list of identifiers, though one was never issued
    Then asked for NAVAREA I 1/26 and 9/26, the service gives NAVAREA I 1/26

  @id:draft-notifies @needs:subscription
  Scenario: A registered client is sent a new warning of its series
    Given the ship wants only the series Humber
    And the ship subscribes on 2 March
    When Humber issues 2/26 on 2 March
    And NAVAREA I issues 3/26 on 2 March
    Then the ship holds only Humber 1/26 and 2/26
