@service @secom
Feature: SECOM: its interfaces and signatures
  PS 9.9.2 points to IEC 63173-2, which is not public. These scenarios rest on the OpenAPI file of version 2 and on the library that the GLA publish.
  They serve versions 1 and 2. The ship asks the service for its version, containers and interfaces, and skips what is not offered.

  @id:secom-ping @req:SECOM-Ping
  Scenario: The service answers Ping
    Then the service answers Ping

  @id:secom-capability @req:SECOM-Capability
  Scenario: Capability says how S-124 can be had
    Then Capability offers S-124 by get
    And Capability offers S-124 by getSummary

  @id:secom-signed-data @req:SECOM-Signature
  Scenario: The data of a reply matches its signature
    Given NAVAREA I issues 1/26 on 1 March
    When the ship asks the service on 2 March
    Then the ship holds only 1/26

  @id:secom-containers @req:SECOM-Get @req:SECOM-Signature
  Scenario Outline: Get gives <container> if Capability offers them
    Given NAVAREA I issues 1/26 and 2/26 on 1 March
    When the ship gets the warnings as <container> on 2 March
    Then the ship holds only 1/26 and 2/26

    Examples:
      | key      | container     |
      | datasets | bare datasets |
      | sets     | exchange sets |

  @id:secom-pages @req:SECOM-Get
  Scenario Outline: Pages of <size> together hold each of four warnings once
    Given NAVAREA I issues 1/26 to 4/26 on 1 March
    When the ship gets the warnings in pages of <size> on 2 March
    Then the ship holds only 1/26 to 4/26

    Examples:
      | size |
      | 2    |
      | 3    |

  @id:secom-summary @req:SECOM-GetSummary @req:8.1.3
  Scenario: The summary of an area leads to each warning in force there
    Given NAVAREA I warns of these places on 1 March:
      | number       | place             |
      | 1/26 to 3/26 | position 50.5N 3W |
      | 4/26         | position 55N 3E   |
    And NAVAREA I issues 5/26, cancelling 2/26, on 2 March
    And the ship's waters are the area 50N 4W, 51N 4W, 51N 2W, 50N 2W
    When the ship gets each item of the summary, in pages of 2, on 3 March
    Then the ship holds only 1/26 and 3/26

  @id:secom-period @req:SECOM-Get
  Scenario: Get by time gives the warning whose whole validity lies in the period
    Given NAVAREA I issues 1/26, expiring on 2 March, on 1 March
    And NAVAREA I issues 2/26, expiring on 12 March, on 5 March
    Then Get from 4 March to 13 March gives 2/26, and not 1/26

  @id:secom-unknown-reference @req:SECOM-Get
  Scenario: An unknown reference gives no data
    Given NAVAREA I issues 1/26 on 1 March
    Then Get gives nothing for a reference that was never issued

  @id:secom-refuses @req:SECOM-Get @should
  Scenario Outline: Get is refused when <parameter> is wrong
    Then Get is refused when <parameter> is "<value>"

    Examples:
      | parameter | value        |
      | page      | 0            |
      | geometry  | POLYGON((1 2 |
      | validFrom | yesterday    |

  @needs:subscription @req:SECOM-Subscription
  Rule: Subscriptions

    Background:
      Given NAVAREA I issues 1/26 on 1 March

    @id:secom-push-all
    Scenario: With pushAll, what is in force is pushed first
      Given Capability offers S-124 by subscription
      When the ship subscribes with pushAll on 2 March
      Then the ship holds only 1/26

    @id:secom-removed
    Scenario: Nothing is pushed after a subscription is removed
      Given the ship subscribes on 2 March
      And NAVAREA I issues 2/26 on 2 March
      And the ship holds only 1/26 and 2/26
      When the ship leaves the service on 2 March
      And NAVAREA I issues 3/26 on 2 March
      Then nothing more is pushed

    @id:secom-period-ends
    Scenario: Nothing is pushed after the period of a subscription
      Given the ship subscribes with pushAll until 3 March on 2 March
      And the ship holds only 1/26
      When NAVAREA I issues 2/26 on 4 March
      Then nothing more is pushed

    @id:secom-altered-subscription @req:SECOM-Signature
    Scenario: A subscription that was changed after signing is refused
      Then a subscription that was changed after signing is refused

    @id:secom-acknowledgement @req:SECOM-Acknowledgement @req:SECOM-Signature
    Scenario Outline: An acknowledgement <outcome>
      Given the ship subscribes on 2 March
      When NAVAREA I issues 2/26 on 2 March
      Then the ship holds only 1/26 and 2/26
      And an acknowledgement <outcome>

      Examples:
        | key          | outcome                                   |
        | signed       | that names its algorithm is taken         |
        | no-algorithm | that names no algorithm is taken          |
        | altered      | that was changed after signing is refused |
