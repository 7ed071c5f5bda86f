@receiver
Feature: Delivery as it is at sea
  Datasets come twice, late, out of order and damaged. What counts is what was issued (PS 8.1.3, 9.2.1).

  @id:duplicate-warning @req:8.7 @req:9.2.1
  Scenario: A warning that arrives three times is one warning
    Given NAVAREA I issues 41/26 on 1 March
    When the ship receives 41/26 and 41/26 again on 2 March
    Then 41/26 is in force

  @id:duplicate-then-cancelled @req:9.3
  Scenario: One cancellation ends a warning that arrived twice
    Given NAVAREA I issues 41/26 on 1 March
    And the ship receives 41/26 again on 2 March
    When NAVAREA I issues 42/26, cancelling 41/26, on 3 March
    Then 41/26 is no longer in force

  @id:duplicate-cancellation @req:9.3
  Scenario: A cancellation that arrives twice does not undo itself
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues 42/26, replacing 41/26, on 2 March
    When the ship receives 42/26 again on 3 March
    Then only 42/26 is in force

  @id:cancellation-before-target @req:9.3 @req:8.1.3
  Scenario Outline: A cancellation that arrives <key> before its target still ends it
    Given NAVAREA I issues 41/26 and 42/26 on 1 March, but the ship misses them
    And NAVAREA I issues 43/26, cancelling 41/26, on 3 March
    When the ship receives 41/26 and 42/26 on <later>
    Then only 42/26 is in force

    Examples:
      | key     | later   |
      | minutes | 3 March |
      | months  | 20 June |

  @id:cancellations-before-targets @req:9.3 @req:8.1.3
  Scenario: Several cancellations wait for their targets at once
    Given NAVAREA I issues 41/26 to 44/26 on 1 March, but the ship misses them
    And NAVAREA I issues 45/26, cancelling 41/26, on 3 March
    And NAVAREA I issues 46/26, cancelling 42/26, on 4 March
    And NAVAREA I issues 47/26, cancelling 43/26, on 5 March
    When the ship receives 41/26 to 44/26 on 6 March
    Then only 44/26 is in force

  @id:cancelled-delivered-again @req:9.3
  Scenario: A cancelled warning that is delivered again stays cancelled
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues 42/26, cancelling 41/26, on 3 March
    When the ship receives 41/26 again on 4 March
    Then 41/26 is not in force

  @id:cancelled-delivered-after-cancellation-ended @req:9.3 @req:8.1.3
  Scenario: A cancelled warning stays cancelled after its replacement has expired
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues 42/26, replacing 41/26, expiring on 5 March, on 3 March
    And it is 6 March
    And no warning is in force
    When the ship receives 41/26 again on 7 March
    Then 41/26 is not in force

  @id:expired-delivered-again @req:9.3
  Scenario: An expired warning that is delivered again stays ended
    Given NAVAREA I issues 41/26, expiring on 5 March, on 1 March
    When the ship receives 41/26 again on 6 March
    Then 41/26 is not in force

  @id:expired-on-arrival @req:9.2.1 @req:9.3
  Scenario: A warning that has expired on its way is not in force
    Given NAVAREA I issues 41/26, expiring on 5 March, on 1 March, but the ship misses it
    When the ship receives 41/26 on 6 March
    Then 41/26 is not in force

  @id:cancelling-a-cancellation @req:9.3 @req:9.4
  Scenario Outline: Cancelling a <key> does not revive the first warning
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues 42/26, <ending> 41/26, on 2 March
    When NAVAREA I issues 43/26, cancelling 42/26, on 3 March
    Then 41/26 and 42/26 are not in force

    Examples:
      | key          | ending     |
      | cancellation | cancelling |
      | replacement  | replacing  |

  @id:chain-in-any-order @req:9.3 @req:9.4
  Scenario Outline: A chain of updates that arrives as <order> leaves only the last
    Given NAVAREA I issues:
      | number | on      | replacing | received |
      | 41/26  | 1 March |           | no       |
      | 42/26  | 2 March | 41/26     | no       |
      | 43/26  | 3 March | 42/26     | no       |
    When the ship receives <order> on 4 March
    Then only 43/26 is in force

    Examples:
      | key | order                  |
      | 132 | 41/26, 43/26 and 42/26 |
      | 213 | 42/26, 41/26 and 43/26 |
      | 231 | 42/26, 43/26 and 41/26 |
      | 312 | 43/26, 41/26 and 42/26 |
      | 321 | 43/26, 42/26 and 41/26 |

  @id:one-delivery @req:9.3 @req:9.2.1
  Scenario Outline: A warning and its replacement come in one delivery, the <key> first
    Given NAVAREA I issues 41/26 on 1 March, but the ship misses it
    And NAVAREA I issues 42/26, replacing 41/26, on 2 March, but the ship misses it
    When the ship receives <order> in one delivery on 3 March
    Then only 42/26 is in force

    Examples:
      | key         | order           |
      | warning     | 41/26 and 42/26 |
      | replacement | 42/26 and 41/26 |

  @id:one-delivery-of-several-series @req:9.2.1 @req:9.3 @req:8.1.4
  Scenario: One delivery ends warnings of four series and two agencies, in each way
    Given these series:
      | series | agency |
      | Brest  | XX01   |
    And NAVAREA I issues 41/26 and 42/26 on 1 March
    And Humber issues 7/26 and 8/26 on 1 March
    And Brest issues 17/26 on 1 March
    And Split issues 27/26 and 28/26 on 1 March
    And NAVAREA I issues bulletin 44/26, listing 42/26 and itself, on 2 March, but the ship misses it
    And Humber issues bulletin 10/26, listing 7/26 and itself, on 2 March, but the ship misses it
    And Brest issues bulletin 19/26, with no message on hand, on 2 March, but the ship misses it
    And Split issues 29/26, cancelling 27/26, on 2 March, but the ship misses it
    When the ship receives NAVAREA I 44/26, Brest 19/26, Split 29/26 and Humber 10/26 in one delivery on 3 March
    Then only NAVAREA I 42/26, Humber 7/26 and Split 28/26 are in force

  @id:large-delivery @req:9.2.1
  Scenario: 40 warnings come in one delivery
    Given NAVAREA I issues 1/26 to 40/26 on 1 March, but the ship misses them
    When the ship receives 1/26 to 40/26 in one delivery on 3 March
    Then 1/26 to 40/26 are in force

  @id:every-navarea @req:9.2.1
  Scenario: A ship holds warnings of all 21 NAVAREAs
    Given NAVAREA I issues 1/26 on 1 March
    And NAVAREA II issues 2/26 on 1 March
    And NAVAREA III issues 3/26 on 1 March
    And NAVAREA IV issues 4/26 on 1 March
    And NAVAREA V issues 5/26 on 1 March
    And NAVAREA VI issues 6/26 on 1 March
    And NAVAREA VII issues 7/26 on 1 March
    And NAVAREA VIII issues 8/26 on 1 March
    And NAVAREA IX issues 9/26 on 1 March
    And NAVAREA X issues 10/26 on 1 March
    And NAVAREA XI issues 11/26 on 1 March
    And NAVAREA XII issues 12/26 on 1 March
    And NAVAREA XIII issues 13/26 on 1 March
    And NAVAREA XIV issues 14/26 on 1 March
    And NAVAREA XV issues 15/26 on 1 March
    And NAVAREA XVI issues 16/26 on 1 March
    And NAVAREA XVII issues 17/26 on 1 March
    And NAVAREA XVIII issues 18/26 on 1 March
    And NAVAREA XIX issues 19/26 on 1 March
    And NAVAREA XX issues 20/26 on 1 March
    When NAVAREA XXI issues 21/26 on 1 March
    Then NAVAREA I 1/26 and NAVAREA XXI 21/26 are in force

  @id:turn-of-year-keeps @req:8.1.3
  Scenario: The turn of the year ends nothing
    Given NAVAREA I issues 312/25 on 30 December 2025
    When NAVAREA I issues 1/26 on 1 January 2026
    Then 312/25 and 1/26 are in force

  @id:turn-of-year-cancellation @req:9.3 @req:8.7
  Scenario: A low number of the new year cancels a high one of the old
    Given NAVAREA I issues 311/25 and 312/25 on 30 December 2025
    When NAVAREA I issues 1/26, cancelling 312/25, on 2 January 2026
    Then only 311/25 is in force

  @id:turn-of-year-bulletin @req:9.2.1
  Scenario: The first bulletin of a year rules over the warnings and the bulletin of the last
    Given NAVAREA I issues 310/25 and 311/25 on 20 December 2025
    And NAVAREA I issues its bulletin on 27 December
    And NAVAREA I issues 1/26 on 1 January 2026
    When NAVAREA I issues bulletin 3/26, listing 311/25, 1/26 and itself, on 3 January
    Then only 311/25 and 1/26 are in force
    And 312/25 is no longer in force

  @id:turn-of-year-late-bulletin @req:9.2.1 @edition:2.0.0
  Scenario: The last bulletin of a year does not end the first warning of the next
    Given NAVAREA I issues 311/25 on 20 December 2025
    And NAVAREA I issues its bulletin on 31 December, but the ship misses it
    And NAVAREA I issues 1/26 on 1 January 2026
    When the ship receives 312/25 on 2 January
    Then 311/25 and 1/26 are in force

  @id:broken-among-good @req:9.2.1
  Scenario Outline: A broken file (<key>) does not cost the good ones beside it
    Given NAVAREA I issues 40/26 on 28 February
    And NAVAREA I issues 41/26 and 42/26 on 1 March, but the ship misses them
    When the ship receives 41/26 and 42/26 in one delivery with <broken> on 2 March
    Then 40/26 to 42/26 are in force

    Examples:
      | key       | broken                         |
      | truncated | a truncated file in the middle |
      | empty     | an empty file first            |
      | binary    | a binary file last             |
      | html      | an HTML file first             |

  @id:cancellation-expired-on-arrival @req:9.3 @req:DCEG-3.19.3
  Scenario Outline: A cancellation <key> that expires as it is issued still cancels
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA I issues:
      | number | on      | cancelling | expiring | saying | received |
      | 43/26  | 3 March | 41/26      | at once  | <text> | no       |
    When the ship receives 43/26 on 3 March at 09:30
    Then only 42/26 is in force
    And 43/26 is not in force

    Examples:
      | key          | text                              |
      | with-text    | LIGHT RESTORED TO NORMAL SERVICE. |
      | without-text |                                   |

  @id:no-message-expired-on-arrival @req:8.1.4 @req:DCEG-3.19.2
  Scenario: No message on hand that expires as it is issued still ends the series' warnings
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA I issues 45/26, with no message on hand, expiring at once, on 7 March, but the ship misses it
    When the ship receives 45/26 on 7 March at 09:30
    Then no warning is in force
    And 45/26 is not in force
