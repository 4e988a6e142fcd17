<?xml version="1.0" encoding="UTF-8"?>
<solution name="small">
  <class id="P1" days="10100" start="96" weeks="11" room="Hörsaal">
    <student id="1"/>
    <student id="2"/>
  </class>
  <class id="P2" days="01000" start="96" weeks="11" room="Lab">
    <student id="3"/>
  </class>
  <class id="P1a" days="10000" start="110" weeks="10" room="Lab">
    <student id="1"/>
    <student id="2"/>
  </class>
  <class id="P2a" days="00010" start="96" weeks="11" room="Lab">
    <student id="3"/>
  </class>
  <class id="P3" days="00010" start="200" weeks="11"></class>
  <class id="L1" days="01000" start="100" weeks="01">
    <student id="2"/>
    <student id="3"/>
  </class>
</solution>
