@receiver @profile:secom-client @provisional @needs:secom-client @req:SECOM-Get
Feature: A ship that fetches by SECOM, on a link at sea
  The service offers its latest bulletin and all that is in force. Whatever the link does, the ship loses no warning,
  and does not take a failed fetch for "no message on hand".

  @id:fetch-pages @req:9.2.1
  Scenario Outline: The warnings take several pages: <key>
    Given each service sends pages of <size>
    And NAVAREA I issues 41/26 to <last> on 1 March, but the ship misses them
    When the ship fetches NAVAREA I on 2 March
    Then 41/26 to <last> are in force

    Examples:
      | key           | size | last  |
      | last-is-short | 2    | 45/26 |
      | last-is-full  | 2    | 44/26 |
      | one-on-each   | 1    | 52/26 |

  @id:fetch-news-on-last-page @req:9.3
  Scenario: The first page and the total are as before, and the last page has news
    Given each service sends pages of 2
    And NAVAREA I issues 41/26 to 43/26 on 1 March, but the ship misses them
    And the ship fetches NAVAREA I on 1 March
    When NAVAREA I issues 44/26, replacing 43/26, on 2 March
    Then only 41/26, 42/26 and 44/26 are in force

  @id:fetch-fails @req:8.1.3 @req:8.1.4
  Scenario Outline: A fetch fails, and the next succeeds: <trouble>
    Given each service sends pages of 2
    And NAVAREA I issues 41/26 to 43/26 on 1 March, but the ship misses them
    And the ship fetches NAVAREA I on 1 March
    And NAVAREA I issues 44/26 on 2 March, but the ship misses it
    When the ship fetches NAVAREA I on 2 March, but <trouble>
    Then 41/26 to 43/26 are still in force
    When the ship fetches NAVAREA I on 3 March
    Then 41/26 to 44/26 are in force

    Examples:
      | key              | trouble                             |
      | unauthorized     | each page is refused with 401       |
      | unavailable      | each page is refused with 503       |
      | cut              | each page is cut short              |
      | login            | each page is a login page           |
      | later-too-many   | each later page is refused with 429 |
      | later-error      | each later page is refused with 500 |
      | later-cut        | each later page is cut short        |
      | later-unanswered | each later page is not answered     |

  @id:fetch-out-of-reach @req:8.1.3 @req:9.3
  Scenario: The service is out of reach for weeks
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA I issues 43/26, expiring on 10 March, on 1 March
    And NAVAREA I issues 44/26, replacing 42/26, on 2 March, but the ship misses it
    When the ship fetches NAVAREA I on 3 March, but the service is out of reach
    Then only 41/26 to 43/26 are in force
    When the ship fetches NAVAREA I on 12 March, but the service is out of reach
    And the ship fetches NAVAREA I on 20 April, but the service is out of reach
    Then only 41/26 and 42/26 are in force
    When the ship fetches NAVAREA I on 21 April
    Then only 41/26 and 44/26 are in force

  @id:fetch-list-changes @req:8.1.3
  Scenario Outline: The list changes between two pages: <key>
    A warning that leaves the first page moves 43/26 onto it, so no page of this reading holds 43/26.
    A bulletin enters at the front, so 42/26 comes twice.

    Given each service sends pages of 2
    And NAVAREA I issues 41/26 to 45/26 on 1 March, but the ship misses them
    And the ship fetches NAVAREA I on 1 March
    When the ship fetches NAVAREA I on 2 March, while <change>
    Then 42/26 to 45/26 are still in force
    When the ship fetches NAVAREA I on 3 March
    Then 42/26 to 45/26 are still in force

    Examples:
      | key        | change                                                      |
      | shorter    | 46/26 is issued, cancelling 41/26, expiring at once         |
      | same-total | 46/26 is issued, replacing 41/26                            |
      | longer     | bulletin 46/26 is issued, listing 41/26 to 45/26 and itself |

  @id:fetch-skipped-comes-later @req:9.2.1
  Scenario: A new warning that slips between two pages comes with the next fetch
    Given each service sends pages of 2
    And NAVAREA I issues 41/26 to 44/26 on 1 March, but the ship misses them
    When the ship fetches NAVAREA I on 2 March, while 45/26 is issued, replacing 41/26
    And the ship fetches NAVAREA I on 3 March
    Then only 42/26 to 45/26 are in force

  @id:fetch-two-services @req:8.1.3
  Scenario: A service speaks only for its own warnings
    Given NAVAREA I issues 41/26 on 1 March
    When NAVAREA II issues 7/26 on 2 March
    And the ship fetches NAVAREA III on 3 March
    Then NAVAREA I 41/26 and NAVAREA II 7/26 are in force

  @id:fetch-no-message-on-hand @req:8.1.4
  Scenario: The service's bulletin says that no message is on hand
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues 42/26, cancelling 41/26, expiring at once, on 2 March, but the ship misses it
    When NAVAREA I issues its bulletin on 7 March
    Then no warning is in force

  @id:open-absent-from-service @open @req:8.1.3 @req:9.3
  Scenario: A warning is no longer offered, and its cancellation has come and gone
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA I issues 43/26, cancelling 41/26, expiring at once, on 2 March, but the ship misses it
    When the ship fetches NAVAREA I on 3 March
    And the ship fetches NAVAREA I on 4 March
    Then one reading of "absent-from-service" holds:
      | reading | in force        | not in force |
      | ends    | 42/26           | 41/26        |
      | stays   | 41/26 and 42/26 |              |

  @id:open-partial-fetch @open @req:9.2.1
  Scenario: The first page comes whole, and the second does not
    Given each service sends pages of 1
    And NAVAREA I issues 41/26 and 42/26 on 1 March, but the ship misses them
    When the ship fetches NAVAREA I on 2 March, but each later page is cut short
    Then one reading of "partial-fetch" holds:
      | reading  | in force | not in force    |
      | keeps    | 41/26    | 42/26           |
      | discards |          | 41/26 and 42/26 |
