p "red, green ;blue,black".split(/\s*[,;]\s*/)
