a r1 0 0
a r1 1 0
b r1 0 1
b r2 0 2
b r1 1 1
c r2 1 2
