def lcm(a: BigInt, b: BigInt): BigInt =
  if b == 0 then 0 else (a / a.gcd(b) * b).abs

@main def run(): Unit =
  println(s"${BigInt(1920).gcd(1080)} ${lcm(4, 6)}")
