@import org.towerlog.ui.Words
@param org.towerlog.ui.counts.PaperPage view
<link rel="stylesheet" href="/assets/counts/paper.css">
<script type="module" src="/assets/counts/paper.js"></script>
<div class="heading">
  <h1>From paper: ${Words.fullDate(view.date())}</h1>
  <form class="row" method="get">
    <input type="date" name="date" value="${view.date().toString()}" aria-label="Day" required>
    <button>Open that day</button>
    <a class="button" href="${view.base()}/count/form">Print a blank form</a>
  </form>
</div>
<form id="paper" class="card" method="post"
    action="${view.base()}/count/paper?date=${view.date().toString()}" autocomplete="off">
  <p class="muted">
    Enter goes to the next number, Tab to the next box, and the arrow keys up and down. Type 0 for
    no fish. Leave a row empty if you have nothing for that hour.
  </p>
  @for(var shift : view.shifts())
    <div class="heading">
      <h2>Shift ${shift.number()}</h2>
      <label class="check">
        Counted by <input name="observer${shift.number()}" value="${shift.observer()}" list="crew"
            maxlength="100" data-stop>
      </label>
    </div>
    <div class="scroll">
      <table class="paper">
        <thead><tr>
          <th scope="col">Hour</th>@if(view.clarity())<th scope="col">Clarity</th>@endif
          @for(var species : view.species())
            <th scope="col">${Words.name(species)} up</th>
            <th scope="col">${Words.name(species)} down</th>
          @endfor
          <th scope="col">Minutes</th><th scope="col">Why not counted</th><th scope="col">Note</th>
        </tr></thead>
        <tbody>
        @for(var row : shift.rows())
          <tr>
            <th scope="row">
              ${row.label()}@if(!row.version().isEmpty()) <span title="Saved">✓</span>@endif<input
                  type="hidden" name="${row.name()}version" value="${row.version()}">
              @if(!view.clarity())<input type="hidden" name="${row.name()}clarity"
                  value="${row.clarity()}">@endif
            </th>
            @if(view.clarity())
              <td>
                <input name="${row.name()}clarity" value="${row.clarity()}" inputmode="numeric"
                    aria-label="${row.label()} clarity" data-stop>
              </td>
            @endif
            @for(var fish : row.fish())
              <td>
                <input name="${row.name()}${fish.species()}.up" value="${fish.up()}"
                    inputmode="numeric" aria-label="${row.label()} ${fish.species()} up" data-stop>
              </td>
              <td>
                <input name="${row.name()}${fish.species()}.down" value="${fish.down()}"
                    inputmode="numeric" aria-label="${row.label()} ${fish.species()} down">
              </td>
            @endfor
            <td>
              <input name="${row.name()}minutes" value="${row.minutes()}" inputmode="decimal"
                  placeholder="${view.periodMinutes()}" aria-label="${row.label()} minutes">
            </td>
            <td>
              <input name="${row.name()}missed" value="${row.missed()}" list="reasons"
                  aria-label="${row.label()} why not counted">
            </td>
            <td>
              <input name="${row.name()}note" value="${row.note()}"
                  aria-label="${row.label()} note">
            </td>
          </tr>
        @endfor
        </tbody>
      </table>
    </div>
  @endfor
  @template.counts.Reasons()
  <div class="row">
    @template.kit.By()
    @if(view.changing())<label class="grow">Reason, if you changed a saved count <input
        name="reason" maxlength="2000"></label>@endif
    <button class="primary">Save these counts</button>
  </div>
</form>
