@import org.towerlog.ui.Words
@param org.towerlog.ui.sonar.CoveragePage view
${view.head()}
@for(var notice : view.notices())${notice}@endfor
<section class="card">
  <div class="heading">
    <h2>
      @if(view.days().isEmpty())No recordings yet
      @elseif(view.needed() == 0)No hour is waiting for review
      @else${Words.count(view.needed(), "hour")} still to review@endif
    </h2>
    <div class="row">
      <a class="button primary" href="${view.enter().href()}">${view.enter().label()}</a>
      <a class="button" href="${view.addFiles().href()}">${view.addFiles().label()}</a>
    </div>
  </div>
  @if(view.days().isEmpty())
    <p>
      Add the files that ARISFish, DIDSON or Echotastic exported, or type in one recording's
      lengths. @if(!view.alone())Hours that are too muddy for the tower will show here.@endif
    </p>
  @else
    <ul class="key">
      <li>
        <span class="needed">▲</span> ${view.alone() ? "To review" : "Muddy or missed: to review"}
      </li>
      <li><span class="reviewed">3</span> Reviewed, with its fish</li>
      @if(!view.alone())<li><span class="optional">·</span> The tower has it covered</li>@endif
    </ul>
    <script type="module" src="/assets/sonar/coverage.js"></script>
    <div class="scroll" role="group" aria-label="Coverage by day, station and hour">
      <table class="coverage">
        <thead><tr>
          <th scope="col">Day</th><th scope="col">Station</th>
          @for(int hour : view.hours())
            <th scope="col">${Words.hour(hour).substring(0, 2)}</th>
          @endfor
          <th scope="col" class="num">Salmon by sonar</th>
        </tr></thead>
        @for(var day : view.days())
          <tbody>
            @for(int i = 0; i < day.stations().size(); i++)
              <tr>
                @if(i == 0)
                  <th scope="rowgroup" rowspan="${day.stations().size()}">
                    <a href="${day.date().href()}">${day.date().label()}</a>
                  </th>
                @endif
                <th scope="row">${day.stations().get(i).station()}</th>
                @for(var hour : day.stations().get(i).hours())
                  <td class="${hour.state()}">
                    @if(!hour.sign().isEmpty())<a href="${hour.href()}"
                        aria-label="${hour.label()}">${hour.sign()}</a>@endif
                  </td>
                @endfor
                @if(i == 0)
                  <td class="num" rowspan="${day.stations().size()}">${day.estimate()}</td>
                @endif
              </tr>
            @endfor
          </tbody>
        @endfor
      </table>
    </div>
    <p class="muted">
      Choose an hour to enter or correct its fish; the arrow keys move between hours. A day gets an
      estimate once two of its three shifts each have four 20-minute slots reviewed at every active
      station.
    </p>
  @endif
</section>
