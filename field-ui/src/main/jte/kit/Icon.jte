@param String name
!{String path = switch (name) {
  case "Count" -> "M6 5v14M10 5v14M14 5v14M18 5v14M3 16l18-8";
  case "Today" -> "M3 19h18M7 19a5 5 0 0 1 10 0M12 7v3M4.5 11.5l2 2M19.5 11.5l-2 2";
  case "Run" -> "M4 4v16h17M7 17c7 0 5-10 13-10";
  case "Data" -> "M4 5h16v14H4zM4 10h16M4 14.5h16M10 10v9";
  case "Rivers" -> "M3 7c6-5 12 5 18 0M3 12c6-5 12 5 18 0M3 17c6-5 12 5 18 0";
  case "Stock" -> "M3 8c5 10 14 10 18 4-4-6-13-6-18 4zM17 11.5v.1";
  case "Admin" -> "M12 4a4 4 0 1 0 .01 0M4 21c0-8 16-8 16 0";
  default -> "M12 9a3 3 0 1 0 .01 0M12 5a7 7 0 1 0 .01 0M12 2v3M12 19v3M2 12h3M19 12h3"
      + "M5 5l2 2M17 17l2 2M5 19l2-2M17 7l2-2";
};}
<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${path}"/></svg>
