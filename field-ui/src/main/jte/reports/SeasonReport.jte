@param org.towerlog.ui.reports.SeasonReport view
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${view.title()}</title>
  <link rel="icon" href="data:,">
  <style>$unsafe{view.css()}</style>
</head>
<body class="report">
<main>
  <h1>${view.title()}</h1>
  <p class="muted">${view.made()}</p>
  @for(var part : view.summary())${part}@endfor
  <nav class="no-print" aria-label="Contents">
    <ul>
      @for(int i = 0; i < view.chapters().size(); i++)
        <li><a href="#part-${i}">${view.chapters().get(i).heading()}</a></li>
      @endfor
    </ul>
  </nav>
  @for(int i = 0; i < view.chapters().size(); i++)
    !{var chapter = view.chapters().get(i);}
    <section id="part-${i}" class="${chapter.newPage() ? "new-page" : null}">
      <h2>${chapter.heading()}</h2>
      @for(var part : chapter.parts())${part}@endfor
    </section>
  @endfor
</main>
</body>
</html>
