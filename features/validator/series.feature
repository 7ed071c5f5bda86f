# Generated from testdata/checks/series.
@validator
Feature: A validator's checks of series
  Each case has files with one fault, and a near miss that is valid.
  A fault is caught when the validator reports something that it does not report on the near miss.

  @id:validator-series
  Scenario Outline: <fault>
    When the validator is given the valid "testdata/checks/series/<key>/passes"
    Then it reports no error
    When the validator is given the faulty "testdata/checks/series/<key>/fails"
    Then it <level> notice the breach of <check>

    @req:1.4.2 @needs:series @should
    Examples:
      | key            | check          | level  | fault                                             |
      | number-skipped | number-skipped | should | 41/26, 42/26 and 44/26 were issued, and no 43/26. |

    @req:8.1.2 @needs:series
    Examples:
      | key                                | check                   | level | fault                                                               |
      | bulletin-lists-bulletin.as-warning | bulletin-lists-bulletin | must  | A bulletin lists the previous bulletin under the type of a warning. |
      | bulletin-omits-live                | bulletin-omits-live     | must  | A bulletin omits 41/26, which nothing has ended.                    |
      | cancels-unissued.later-issue       | cancels-unissued        | must  | 42/26 cancels 41/26 a day before that was issued.                   |

    @req:8.1.3 @needs:series
    Examples:
      | key                          | check                | level | fault                                              |
      | bulletin-lists-ended.expired | bulletin-lists-ended | must  | A bulletin lists 41/26, which has expired.         |
      | bulletin-lists-ended         | bulletin-lists-ended | must  | A bulletin lists 41/26, which 42/26 has cancelled. |

    @req:8.7 @needs:series
    Examples:
      | key           | check         | level | fault                                  |
      | number-reused | number-reused | must  | Two different warnings are both 41/26. |
