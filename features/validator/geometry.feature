# Generated from testdata/checks/geometry.
@validator
Feature: A validator's checks of geometry
  Each case has files with one fault, and a near miss that is valid.
  A fault is caught when the validator reports something that it does not report on the near miss.

  @id:validator-geometry
  Scenario Outline: <fault>
    When the validator is given the valid "testdata/checks/geometry/<key>/passes"
    Then it reports no error
    When the validator is given the faulty "testdata/checks/geometry/<key>/fails"
    Then it <level> notice the breach of <check>

    @req:2019-draft
    Examples:
      | key                     | check            | level  | fault                                                                                    |
      | outside-envelope.circle | outside-envelope | should | The envelope takes a mile for a minute of longitude, and cuts off the sides of a circle. |
      | outside-envelope.point  | outside-envelope | should | A point lies just north of the envelope.                                                 |

    @req:5.6
    Examples:
      | key            | check    | level | fault                                                          |
      | 100_0003.label | 100_0003 | must  | A label is placed on a curve, where only a point is permitted. |
      | 100_0003.none  | 100_0003 | must  | An affected area has no geometry.                              |

    @req:6.2
    Examples:
      | key      | check    | level | fault                                                       |
      | 100_0183 | 100_0183 | must  | A position gives the longitude first, which is no latitude. |

    @req:8.8
    Examples:
      | key                               | check                     | level  | fault                                |
      | S124_Dev0129                      | S124_Dev0129              | should | Two vertices are 2.9 m apart.        |
      | geometry-unbuildable.angles       | geometry-unbuildable      | must   | An arc about a centre has no angles. |
      | geometry-unbuildable.one-position | geometry-unbuildable      | must   | A line has one position.             |
      | geometry-unbuildable.unit         | geometry-unbuildable      | must   | A radius is given in degrees.        |
      | interpolation-not-advised         | interpolation-not-advised | should | A segment is a geodesic.             |

    @req:8.9.1
    Examples:
      | key                | check       | level | fault                                                         |
      | crosses-180.area   | crosses-180 | must  | An area runs from 179° E to 179° W.                           |
      | crosses-180.circle | crosses-180 | must  | A circle whose centre is east of Greenwich reaches past 180°. |

    @req:RFC-5964-3
    Examples:
      | key               | check             | level  | fault                                                               |
      | surface-in-pieces | surface-in-pieces | should | Two holes touch each other and opposite sides of the exterior ring. |

    @req:S-100-10b-11.3.2
    Examples:
      | key      | check    | level | fault                                       |
      | 100_0031 | 100_0031 | must  | A curveProperty refers to a point.          |
      | 100_0033 | 100_0033 | must  | A surfaceProperty refers to a closed curve. |

    @req:S-100-7-4.1.2.1
    Examples:
      | key      | check    | level  | fault                                          |
      | 100_0013 | 100_0013 | should | A position states the reference system itself. |

    @req:S-100-7-4.1.3.1
    Examples:
      | key      | check    | level  | fault                                              |
      | 100_0014 | 100_0014 | should | An arc takes its centre from a point by reference. |

    @req:S-100-7-4.2
    Examples:
      | key      | check    | level | fault                                |
      | 100_0030 | 100_0030 | must  | No feature refers to a shared point. |

    @req:S-100-7-4.2.1.1
    Examples:
      | key      | check    | level | fault                                                 |
      | 100_0015 | 100_0015 | must  | A segment is a clothoid, which S-100 does not define. |

    @req:S-100-7-4.2.12.1
    Examples:
      | key              | check    | level | fault                                              |
      | 100_0021.bow-tie | 100_0021 | must  | The exterior ring crosses itself.                  |
      | 100_0021.touch   | 100_0021 | must  | A vertex of the ring lies on another of its edges. |

    @req:S-100-7-4.2.13.1
    Examples:
      | key      | check    | level | fault                                  |
      | 100_0022 | 100_0022 | must  | A surface is made of a triangle patch. |

    @req:S-100-7-4.2.14.1
    Examples:
      | key          | check    | level | fault                                                       |
      | 100_0023     | 100_0023 | must  | A polygon has a hole and no exterior ring.                  |
      | 100_0024.arc | 100_0024 | must  | A ring is an arc that stops short of a circle.              |
      | 100_0024     | 100_0024 | must  | A ring ends one step of the seventh decimal from its start. |

    @req:S-100-7-4.2.16.1
    Examples:
      | key      | check    | level | fault                      |
      | 100_0025 | 100_0025 | must  | A point has two positions. |

    @req:S-100-7-4.2.20.1
    Examples:
      | key      | check    | level | fault                                    |
      | 100_0027 | 100_0027 | must  | An arc starts at a negative bearing.     |
      | 100_0028 | 100_0028 | must  | An arc turns by more than a full circle. |
      | 100_0029 | 100_0029 | must  | A radius reaches past the antipode.      |

    @req:S-100-7-4.2.5.1
    Examples:
      | key      | check    | level | fault                                  |
      | 100_0018 | 100_0018 | must  | A polygon has spherical interpolation. |

    @req:S-100-7-4.2.6.1
    Examples:
      | key             | check    | level | fault                                                                |
      | 100_0019        | 100_0019 | must  | A curve has no segment.                                              |
      | 100_0035.sector | 100_0035 | must  | The side of a sector starts a degree round from the end of its arc.  |
      | 100_0035        | 100_0035 | must  | The second segment of a curve starts away from the end of the first. |

    @req:S-100-7-4.3.2
    Examples:
      | key                     | check           | level | fault                                                                      |
      | 100_0034.circles        | 100_0034        | must  | A circular hole is as large as its circle.                                 |
      | 100_0034.inlet          | 100_0034        | must  | A hole shares a stretch of the exterior ring.                              |
      | 100_0034.two-points     | 100_0034        | must  | A hole touches the exterior ring at two points.                            |
      | 100_0036.orientable     | 100_0036        | must  | The exterior ring uses an anticlockwise curve without reversing it.        |
      | 100_0036                | 100_0036        | must  | The exterior ring runs anticlockwise, as RFC 5964 would have it.           |
      | 100_0037                | 100_0037        | must  | A hole runs clockwise, as RFC 5964 would have it.                          |
      | 100_0038                | 100_0038        | must  | A hole lies in another hole, in place of an island.                        |
      | 100_0039.apart          | 100_0039        | must  | A hole lies outside the exterior ring.                                     |
      | 100_0039.circle         | 100_0039        | must  | A hole stands 5 m out of a circle.                                         |
      | 100_0039.crossing       | 100_0039        | must  | A hole stands out of the exterior ring by one step of the seventh decimal. |
      | 100_0040                | 100_0040        | must  | The exterior ring and the hole have changed places.                        |
      | 100_0042                | 100_0042        | must  | A curve crosses itself.                                                    |
      | 100_0045                | 100_0045        | must  | A vertex follows itself.                                                   |
      | 100_0046                | 100_0046        | must  | A closed curve has one vertex between its ends.                            |
      | 100_0059                | 100_0059        | must  | A part refers to one curve twice.                                          |
      | holes-intersect.edge    | holes-intersect | must  | Two holes share an edge.                                                   |
      | holes-intersect.overlap | holes-intersect | must  | Two holes overlap.                                                         |
