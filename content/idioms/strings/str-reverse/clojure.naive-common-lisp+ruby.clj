(println (reverse "go🚀up"))
