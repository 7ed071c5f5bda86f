@service @iala
Feature: The IALA web service: sessions and metadata

  Background:
    Given NAVAREA I issues 41/26 on 1 March
    And the ship asks the service on 1 March

  @id:iala-metadata @req:IALA-A.3.2
  Scenario: The service describes itself, in a session and without one
    Then GetMetaData names every operation, in the session
    And GetMetaData names every operation, without a session

  @id:iala-signed @req:IALA-3.3 @req:IALA-A.3.2
  Scenario: Each dataset is signed together with its timestamp
    Then the ship holds only 41/26

  @id:iala-nothing-new @req:IALA-A.2
  Scenario: A ship that asks again keeps what it has, and is not sent it again
    When the ship asks the service on 1 March
    Then the ship holds only 41/26

  @id:iala-without-session @req:IALA-A.3.5
  Scenario: Without a session, a reply holds all that is in force
    Given NAVAREA I issues 42/26 on 1 March
    When the ship asks without a session on 1 March
    And the ship asks without a session on 1 March
    Then the ship holds only 41/26 and 42/26

  @id:iala-sessions-apart @req:IALA-A.2
  Scenario: What one ship was sent is still new to another
    Given NAVAREA I issues 42/26 on 1 March
    And another ship asks the service
    When the ship asks the service on 1 March
    Then the ship holds only 41/26 and 42/26

  @id:iala-keep-alive @req:IALA-A.3.5
  Scenario: KeepAlive holds a session open
    When the ship sends only KeepAlive for twice the time-out
    Then GetMetaData names every operation, in the session

  @id:iala-session-gone @req:IALA-A.3.5
  Scenario Outline: A session that <fate> cannot be used
    Given NAVAREA I issues 42/26 on 1 March
    When the ship's session <fate>
    Then that session cannot be used

    Examples:
      | key     | fate                      |
      | expired | times out                 |
      | ended   | is ended                  |
      | unknown | is unknown to the service |

  @id:iala-between-long-polls @req:IALA-A.2 @req:IALA-A.3.2
  Scenario: Warnings that are published between two long polls are not lost
    Given the ship subscribes on 1 March
    When NAVAREA I issues 42/26 to 44/26 on 1 March
    Then the ship holds only 41/26 to 44/26
