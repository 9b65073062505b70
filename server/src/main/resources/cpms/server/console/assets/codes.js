// The sheet of codes for drivers.
document.getElementById("print")?.addEventListener("click", () => print());
