# Generated from testdata/checks/s128.
@validator
Feature: A validator's checks of s128
  Each case has files with one fault, and a near miss that is valid.
  A fault is caught when the validator reports something that it does not report on the near miss.

  @id:validator-s128
  Scenario Outline: <fault>
    When the validator is given the valid "testdata/checks/s128/<key>/passes"
    Then it reports no error
    When the validator is given the faulty "testdata/checks/s128/<key>/fails"
    Then it <level> notice the breach of <check>

    @req:8.1.3 @profile:s128-validator @provisional @needs:reads-s-128
    Examples:
      | key              | check            | level  | fault                                                  |
      | s128-date        | s128-date        | should | An S-128 list is dated before a warning that it lists. |
      | s128-lists-ended | s128-lists-ended | must   | An S-128 list names 41/26, which was cancelled.        |
      | s128-omits-live  | s128-omits-live  | must   | An S-128 list omits 41/26, which nothing has ended.    |
