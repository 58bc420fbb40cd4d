reserved = [22, 80]
spare = 8000...8002
reserved.chain(spare).each { |port| puts port }
