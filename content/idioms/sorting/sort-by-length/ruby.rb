lists = [[1, 2, 3], [9, 8], [4], [5, 6]]
p lists.sort_by.with_index { |list, i| [list.size, i] }
