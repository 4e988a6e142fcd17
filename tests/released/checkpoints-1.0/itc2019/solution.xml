<?xml version="1.0" encoding="UTF-8"?>
<solution name="made" runtime="2" technique="Lehr: simulated annealing" author="" institution="" country="">
  <class id="c0" days="0001" start="138" weeks="011" room="r1">
  </class>
  <class id="c1" days="1000" start="138" weeks="011">
  </class>
  <class id="c2" days="1000" start="128" weeks="111" room="r8">
  </class>
  <class id="c3" days="1000" start="98" weeks="111" room="r2">
  </class>
  <class id="c4" days="0001" start="134" weeks="111">
  </class>
  <class id="c5" days="0100" start="130" weeks="010" room="r3">
    <student id="3"/>
    <student id="4"/>
    <student id="8"/>
    <student id="12"/>
  </class>
  <class id="c6" days="0001" start="96" weeks="010" room="r3">
  </class>
  <class id="c7" days="0111" start="112" weeks="101" room="r5">
    <student id="8"/>
    <student id="12"/>
  </class>
  <class id="c8" days="1010" start="96" weeks="011" room="r5">
    <student id="3"/>
    <student id="4"/>
  </class>
  <class id="c9" days="1000" start="96" weeks="011" room="r9">
    <student id="5"/>
    <student id="8"/>
    <student id="9"/>
    <student id="10"/>
    <student id="12"/>
  </class>
  <class id="c10" days="1010" start="114" weeks="111" room="r9">
    <student id="11"/>
    <student id="13"/>
  </class>
  <class id="c11" days="1010" start="110" weeks="010" room="r7">
    <student id="12"/>
  </class>
  <class id="c12" days="0010" start="96" weeks="010" room="r2">
  </class>
  <class id="c13" days="0111" start="100" weeks="010" room="r4">
    <student id="2"/>
  </class>
  <class id="c14" days="1010" start="106" weeks="010" room="r5">
  </class>
  <class id="c15" days="1000" start="106" weeks="011" room="r9">
    <student id="1"/>
    <student id="2"/>
    <student id="13"/>
  </class>
  <class id="c16" days="0100" start="128" weeks="101" room="r9">
  </class>
  <class id="c17" days="1010" start="128" weeks="101" room="r1">
    <student id="0"/>
    <student id="4"/>
    <student id="7"/>
    <student id="10"/>
  </class>
  <class id="c18" days="0010" start="114" weeks="101" room="r8">
    <student id="0"/>
    <student id="1"/>
    <student id="5"/>
    <student id="9"/>
  </class>
  <class id="c19" days="0010" start="136" weeks="111" room="r1">
  </class>
  <class id="c20" days="1010" start="120" weeks="111" room="r0">
  </class>
  <class id="c21" days="0010" start="124" weeks="111">
  </class>
  <class id="c22" days="0001" start="108" weeks="011" room="r3">
  </class>
  <class id="c23" days="0010" start="100" weeks="010">
    <student id="3"/>
    <student id="6"/>
    <student id="7"/>
    <student id="8"/>
  </class>
  <class id="c24" days="0100" start="130" weeks="011" room="r4">
    <student id="0"/>
  </class>
  <class id="c25" days="1010" start="106" weeks="011" room="r4">
  </class>
  <class id="c26" days="0010" start="118" weeks="010" room="r6">
    <student id="3"/>
    <student id="10"/>
  </class>
  <class id="c27" days="1010" start="104" weeks="011" room="r1">
    <student id="0"/>
    <student id="3"/>
    <student id="10"/>
  </class>
  <class id="c28" days="1000" start="130" weeks="010" room="r1">
    <student id="0"/>
    <student id="3"/>
    <student id="10"/>
  </class>
  <class id="c29" days="0111" start="138" weeks="111" room="r5">
    <student id="6"/>
    <student id="7"/>
  </class>
  <class id="c30" days="1000" start="98" weeks="010" room="r0">
    <student id="6"/>
    <student id="7"/>
  </class>
  <class id="c31" days="1000" start="132" weeks="101">
    <student id="1"/>
    <student id="4"/>
    <student id="5"/>
    <student id="6"/>
    <student id="11"/>
  </class>
  <class id="c32" days="1000" start="96" weeks="111" room="r1">
  </class>
  <class id="c33" days="1010" start="128" weeks="101" room="r2">
    <student id="2"/>
    <student id="9"/>
    <student id="11"/>
    <student id="13"/>
  </class>
  <class id="c34" days="1010" start="120" weeks="111" room="r3">
  </class>
  <class id="c35" days="0001" start="126" weeks="111" room="r9">
  </class>
  <class id="c36" days="1000" start="118" weeks="111">
  </class>
  <class id="c37" days="0010" start="96" weeks="010" room="r9">
  </class>
  <class id="c38" days="1000" start="118" weeks="101">
  </class>
</solution>
