@param org.towerlog.ui.timing.OutlookSummary view
<link rel="stylesheet" href="/assets/timing/outlook.css">
<div class="outlook">
  <div class="figures">@for(var figure : view.figures())${figure}@endfor</div>
  @if(view.goal().isEmpty())
    <p>This species has no goal. Set one in Settings to see the chance of meeting it.</p>
  @elseif(!view.chances().isEmpty())
    <table class="chances">
      <caption>Chance against the goal of ${view.goal()}</caption>
      @for(var chance : view.chances())
        <tr>
          <th scope="row">${chance.label()}</th>
          <td class="num">${chance.text()}</td>
          <td><span><i style="width:${chance.percent()}%"></i></span></td>
        </tr>
      @endfor
    </table>
  @endif
</div>
@for(var notice : view.notices())${notice}@endfor
