title: Bytes and bits are read with a sign
harm: 2
text: >
  A JVM byte runs from -128 to 127, so everything from 0x80 up reads as negative. A negative integer of fixed width
  is also stored in two's complement, and bit counts and hex conversions see all of those bits, where Python sees a
  minus sign and a magnitude. JavaScript's `toString` writes that sign too, so a prefix or zeros land in front of it.
when: a number is negative, or a byte is 0x80 or more
condition: { any: [negative, { above: 128 }] }
