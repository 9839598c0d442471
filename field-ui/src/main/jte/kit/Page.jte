@import org.towerlog.ui.Asset
@import org.towerlog.ui.kit.Link
@param org.towerlog.ui.kit.Page view
!{var site = view.sites().stream().filter(Link::current).findFirst().orElse(null);}
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${view.title()}@if(site != null) · ${site.label()}@endif · Towerlog</title>
  <link rel="icon" href="${Asset.url("kit/icon.svg")}">
  <link rel="stylesheet" href="${Asset.url("kit/base.css")}">
  <link rel="stylesheet" href="${Asset.url("kit/frame.css")}">
  <link rel="stylesheet" href="${Asset.url("kit/parts.css")}">
  <link rel="stylesheet" href="${Asset.url("kit/chart.css")}">
  <script src="${Asset.url("kit/theme.js")}"></script>
  <script src="${Asset.url("kit/early.js")}"></script>
  <script type="module" src="${Asset.url("kit/page.js")}"></script>
</head>
<body data-user="${view.user()}">
<a class="skip" href="#main">Skip to the page</a>
<header class="top">
  <a class="brand" href="/"><img src="${Asset.url("kit/icon.svg")}" alt="" width="28"
      height="28">Towerlog</a>
  @if(view.sites().size() > 1)
    <details class="sites">
      <summary>${site == null ? "Sites" : site.label()}</summary>
      <div>@for(var link : view.sites())<a href="${link.href()}">${link.label()}</a>@endfor</div>
    </details>
  @elseif(!view.sites().isEmpty())
    <a class="site" href="${view.sites().get(0).href()}">${view.sites().get(0).label()}</a>
  @endif
  @template.kit.Sections("Main", view.menu().main())
  @template.kit.Sections("This river", view.menu().river())
  <div class="marks">
    @for(var mark : view.marks())
      <a class="mark ${mark.tone().css()}" href="${mark.href()}" title="${mark.detail()}">
        ${mark.label()}<span class="unseen">: ${mark.detail()}</span>
      </a>
    @endfor
    <button type="button" id="theme" class="quiet">Night</button>
  </div>
</header>
<aside class="banners" aria-label="Status">
  <div id="banners">@for(var banner : view.banners())${banner}@endfor</div>
  <div id="outbox" role="status"></div>
</aside>
@if(view.menu().tabs().size() > 1)
  <nav class="pages" aria-label="Pages">
    @for(var link : view.menu().tabs())
      <a href="${link.href()}" aria-current="${link.current() ? "page" : null}">${link.label()}</a>
    @endfor
  </nav>
@endif
<main id="main">
  @if(view.flash() != null)<p class="notice good" role="status">${view.flash()}</p>@endif
  ${view.body()}
</main>
<datalist id="crew">@for(var name : view.crew())<option value="${name}"></option>@endfor</datalist>
</body>
</html>
