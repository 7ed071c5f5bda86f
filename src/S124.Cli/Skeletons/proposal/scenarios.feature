# Scenarios to add. What they state stands above what the suite derives from today's standard.
# 's124 steps' lists the steps. A scenario with the @id: of a built-in one takes its place.
# @req: names a clause, or the id of a requirement in requirements.tsv.
Feature: My proposal

#  @id:my-old-warning @req:9.3
#  Scenario: A warning ends by itself after 90 days
#    Given NAVAREA I issues 41/26 on 1 March
#    When it is 1 June
#    Then 41/26 is no longer in force
