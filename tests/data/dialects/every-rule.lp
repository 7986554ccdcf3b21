min x + y
st
a: 2 x + 2 y >= 3
b: x - z >= 0
bounds
x <= 5
general
x y
end
