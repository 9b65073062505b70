// Light or dark: the system's choice, until the user makes their own. It runs before the page is drawn.
{
  const root = document.documentElement;
  root.dataset.theme = localStorage.getItem("theme") ?? "";

  document.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("[data-theme-switch]")) {
      const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
      const chosen = (root.dataset.theme || system) === "dark" ? "light" : "dark";
      root.dataset.theme = chosen === system ? "" : chosen;
      localStorage.setItem("theme", root.dataset.theme);
    }
  });
}
