codes = { "ok" => 200, "gone" => 410 }
p codes.invert
