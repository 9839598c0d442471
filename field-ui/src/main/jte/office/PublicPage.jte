@import org.towerlog.ui.Asset
@param org.towerlog.ui.office.PublicPage view
<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${view.river()}: fish counts</title>
    <link rel="icon" href="${Asset.url("kit/icon.svg")}">
    <link rel="stylesheet" href="${Asset.url("kit/base.css")}">
    <link rel="stylesheet" href="${Asset.url("kit/parts.css")}">
    <link rel="stylesheet" href="${Asset.url("kit/chart.css")}">
    <link rel="stylesheet" href="${Asset.url("office/public.css")}">
    <script src="${Asset.url("kit/theme.js")}"></script>
  </head>
  <body>
    <main class="public">
      <div class="heading">
        <div>
          <p class="muted">Fish counts@if(!view.season().isEmpty()), ${view.season()}@endif</p>
          <h1>${view.river()}</h1>
        </div>
        @if(!view.runs().isEmpty())
          <p class="row">
            <a class="button" href="${view.path()}/daily.csv" download>CSV</a>
            <a class="button" href="${view.path()}/daily.json">JSON</a>
          </p>
        @endif
      </div>
      <p class="notice warn">
        <strong>Preliminary.</strong> These are estimates, of the days that the crew has checked.
        They may still change.
      </p>
      @if(view.updating())
        <p class="notice plain">Newer figures are being worked out. These are of ${view.asOf()}.</p>
      @endif
      @for(var run : view.runs())
        <section class="card">
          <h2>${run.name()}</h2>
          <div class="figures">@for(var figure : run.figures())${figure}@endfor</div>
          @if(run.caution())
            <p class="notice plain">
              The office has a caution about this total. Ask before you rely on it.
            </p>
          @endif
          $unsafe{run.chart()}
          <div class="tables">${run.days()}@if(run.years() != null)${run.years()}@endif</div>
        </section>
      @else
        <p class="card">
          No day has been signed off yet. Figures appear here once the crew has checked them.
        </p>
      @endfor
      <p class="muted">Updated ${view.asOf()}, river time. Made with Towerlog.</p>
    </main>
  </body>
</html>
