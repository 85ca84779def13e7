// A compact tension specimen of ASTM E399 with W = 50, and the load line at x = 0.
// gmsh -2 -order 2 compact-tension.geo
W = 50;
h = 6;
Point(1) = {-0.25 * W, -0.6 * W, 0, h};
Point(2) = {W, -0.6 * W, 0, h};
Point(3) = {W, 0.6 * W, 0, h};
Point(4) = {-0.25 * W, 0.6 * W, 0, h};
For i In {1:4}
  Line(i) = {i, i % 4 + 1};
EndFor
Curve Loop(1) = {1:4};
For k In {1:2}
  y = (3 - 2 * k) * 0.275 * W;
  Point(10 * k) = {0, y, 0};
  For i In {1:4}
    Point(10 * k + i) = {0.125 * W * Cos((i - 1) * Pi / 2), y + 0.125 * W * Sin((i - 1) * Pi / 2), 0, h / 2};
  EndFor
  For i In {1:4}
    Circle(10 * k + i) = {10 * k + i, 10 * k, 10 * k + i % 4 + 1};
  EndFor
  Curve Loop(k + 1) = {10 * k + 1:10 * k + 4};
EndFor
Plane Surface(1) = {1, 2, 3};

// Smaller cells where the tip will be. The mesh does not follow the crack.
Field[1] = MathEval;
Field[1].F = "1.5 + 0.2 * Sqrt((x - 25)^2 + y^2)";
Background Field = 1;

Physical Surface("steel") = {1};
Physical Curve("upper pin") = {11, 12};
Physical Curve("lower pin") = {23, 24};
Physical Point("back bottom") = {2};
Physical Point("back top") = {3};
