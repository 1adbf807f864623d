policy:
  id: school
  name: One digit <b>only</b>
  digits: 1
